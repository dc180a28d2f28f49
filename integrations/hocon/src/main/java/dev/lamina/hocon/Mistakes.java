package dev.lamina.hocon;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.hocon.Marks.Mark;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks through a file's marks for where a mistake lies, and for what was probably not meant. */
final class Mistakes {
  private Mistakes() {}

  /** What is open at the end of the file, or once more than {@code most} are. Innermost first. */
  static Deque<FileSpan> open(Marks marks, int most) {
    Deque<FileSpan> open = new ArrayDeque<>();
    for (FileSpan sign : marks.punctuation) {
      switch (sign.text()) {
        case "{", "[", "${", "\"\"\"" -> open.push(sign);
        case "}", "]" -> open.poll();
        default -> {}
      }
      if (open.size() > most || sign.text().equals("\"\"\"")) {
        break;
      }
    }
    return open;
  }

  /** The first char of a line that is neither text nor a bracket. */
  static Optional<FileSpan> stray(Line line) {
    return line.marks().punctuation.stream()
        .filter(sign -> line.touches(sign) && !"{}[]".contains(sign.text()))
        .findFirst();
  }

  /** The brace on a line that closes nothing. */
  static Optional<FileSpan> surplusBrace(Line line) {
    int depth = 0;
    for (FileSpan sign : line.marks().punctuation) {
      depth += sign.text().equals("{") ? 1 : sign.text().equals("}") ? -1 : 0;
      if (depth < 0) {
        return Optional.of(sign).filter(line::touches);
      }
    }
    return Optional.empty();
  }

  /** The colon of a fallback, as in <code>${NAME:text}</code>, which HOCON does not have. */
  static Optional<FileSpan> fallbackColon(Line line) {
    FileSpan whole = line.span();
    Matcher colon = Pattern.compile("\\$\\{[^{}:\"]*+(:)").matcher(whole.text());
    return colon.find() ? Optional.of(whole.slice(colon.start(1), colon.end(1))) : Optional.empty();
  }

  /** The parser notices a key without a value only at its next token, which may be lines on. */
  static Optional<FileSpan> loneKey(Line line, String parsersWords) {
    return line.marks().all.stream()
        .filter(mark -> mark.key() == null && mark.value().start() <= line.span().end())
        .map(Mark::value)
        .filter(text -> parsersWords.contains("Key '" + text.text()))
        .reduce((earlier, later) -> later);
  }

  static List<Diagnostic> warnings(Marks marks) {
    List<Diagnostic> warnings = new ArrayList<>();
    SourceText file = marks.file;
    for (Mark mark : marks.isProperties() ? List.<Mark>of() : marks.all) {
      FileSpan value = mark.value();
      char first = file.text().charAt(value.start());
      char last = file.text().charAt(value.end() - 1);
      if (value.length() > 1 && "'‘“„".indexOf(first) >= 0 && "'’”“".indexOf(last) >= 0) {
        warnings.add(HoconMessages.falseQuotes(value));
      } else if (!mark.opens() && last != '"' && last != '}' && endsInComment(value)) {
        FileSpan comment = new FileSpan(file, value.end(), file.lineEnd(file.line(value.end())));
        if (comment.text().matches("(#++|//++)\\S.*")) {
          warnings.add(HoconMessages.cutByComment(comment));
        }
      }
    }
    return warnings;
  }

  private static boolean endsInComment(FileSpan value) {
    String text = value.source().text();
    return text.startsWith("#", value.end()) || text.startsWith("//", value.end());
  }
}
