package dev.lamina.internal.format.properties;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.DiagnosticCode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The habits of other formats, which properties take for keys and text without complaint. */
final class Slips {
  private Slips() {}

  /** The warning for a line that only YAML, TOML or JSON would have, if this is one. */
  static @Nullable Diagnostic otherFormat(Reading reading, int keyStart) {
    String text = reading.text();
    String line = Lines.at(text, keyStart);
    String look;
    if (line.equals("{") || line.startsWith("{\"") || line.startsWith("{ \"")) {
      look = "JSON";
    } else if (line.matches("\\[\\[?[\\w.\" -]+]]?( *#.*)?")) {
      look = "TOML or INI";
    } else if (line.equals("---") || opensBlock(text, keyStart, line)) {
      look = "YAML";
    } else {
      return null;
    }
    return DiagnosticCode.SYNTAX
        .warning(
            SuspectMessages.looksLike(look, "properties"), reading.span(keyStart, keyStart + 1))
        .withDetail(
            "write each key in full, as in server.port=80, or give the file the extension of its format");
  }

  /** A key with nothing after its colon, above a list item or a deeper key. */
  private static boolean opensBlock(String text, int keyStart, String line) {
    if (!line.matches("[^\\s=:]+:( +#.*)?")) {
      return false;
    }
    for (int at = Lines.next(text, keyStart); at < text.length(); at = Lines.next(text, at)) {
      String below = Lines.at(text, at);
      String content = below.stripLeading();
      if (!content.isEmpty() && !content.startsWith("#")) {
        boolean deeper = below.length() - content.length() > keyStart - Lines.start(text, keyStart);
        return content.startsWith("- ") || (deeper && content.matches("[^\\s=:]+:( .*)?"));
      }
    }
    return false;
  }

  /** Warns of quotes, a comment or spaces that have become part of a value. */
  static void checkValue(Reading reading, int start, int end) {
    String written = reading.text().substring(start, end);
    if (endsInComment(written)) {
      warn(
          reading,
          start,
          end,
          "the # and what follows it are part of the value, not a comment",
          "move the comment to a line of its own, or write \\# to keep it");
    } else if (isQuoted(written.stripTrailing())) {
      warn(
          reading,
          start,
          end,
          "the quotes are part of the value",
          "delete them, or put a backslash before the first to keep them");
    } else if (endsInSpace(written)) {
      warn(
          reading,
          start,
          end,
          "the spaces at the end of the line are part of the value",
          "delete them, or put a backslash before the last to keep them");
    }
  }

  /** JSON, "issue #3" and "#a #b" hold no comment, but nothing else follows a number or flag. */
  private static boolean endsInComment(String value) {
    int hash = value.indexOf('#');
    while (hash > 0 && !Character.isWhitespace(value.charAt(hash - 1))) {
      hash = value.indexOf('#', hash + 1);
    }
    if (hash <= 0) {
      hash = value.indexOf(" # ") + 1;
    }
    if (hash == 0) {
      return false;
    }
    String before = value.substring(0, hash);
    String after = value.substring(hash + 1);
    if (before.chars().filter(c -> c == '"').count() % 2 == 1) {
      return false;
    }
    Matcher words = Pattern.compile("#*+(\\s*+)\\p{L}").matcher(after);
    boolean spaced = after.startsWith(" ");
    if (before.strip().matches("-?\\d[\\d.]*+[a-zA-Z]{0,3}|true|false")) {
      return spaced || (words.lookingAt() && !after.matches("\\p{XDigit}{3,8}\\b.*"));
    }
    boolean address = before.matches("\\S+[./:]\\S+ ");
    return words.lookingAt()
        && (spaced || address || before.endsWith("  ") || before.endsWith("\t"));
  }

  /** Not {@code "a","b"}, whose quotes some other program will read. */
  private static boolean isQuoted(String value) {
    return (value.startsWith("\"") || value.startsWith("'"))
        && value.indexOf(value.charAt(0), 1) == value.length() - 1;
  }

  private static boolean endsInSpace(String value) {
    int backslashes = 0;
    while (value.startsWith("\\", value.length() - 2 - backslashes)) {
      backslashes++;
    }
    return (value.endsWith(" ") || value.endsWith("\t")) && backslashes % 2 == 0;
  }

  private static void warn(Reading reading, int start, int end, String message, String cure) {
    reading.report(SuspectMessages.misread(reading, start, end, message).withDetail(cure));
  }
}
