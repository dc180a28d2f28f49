package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Lines;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a Markdown cell holds that matters beyond it: a block of YAML, or a fence left open. */
public final class Prose {
  private static final Pattern OPENING =
      Pattern.compile("( {0,3}(?:(?:[-*+]|\\d+[.)]) +)?)(`{3,}+(?!.*`)|~{3,}+)");

  /** "Note: ..." between two rules is prose. */
  private static final Pattern FIRST_KEY = Pattern.compile("[a-z_][\\w.-]*:( .*)?");

  private static final Pattern YAML_LINE = Pattern.compile("|[\\s#-].*|\\S+:( .*)?");

  private final String text;
  private int yamlBlock = -1;
  private int openFence = -1;

  /** The line that would close the open fence. */
  private String closing = "";

  public Prose(String text) {
    this.text = text;
    boolean afterBlank = true;
    for (int line = 0; line < text.length(); line = Lines.next(text, line)) {
      String content = Lines.at(text, line);
      Matcher opening = OPENING.matcher(content);
      if (openFence >= 0) {
        openFence = closes(content) ? -1 : openFence;
      } else if (opening.lookingAt()) {
        openFence = line + opening.start(2);
        closing = " ".repeat(opening.start(2)) + opening.group(2);
      } else if (yamlBlock < 0 && afterBlank && content.equals("---") && opensYaml(line)) {
        yamlBlock = line;
      }
      afterBlank = content.isEmpty();
    }
  }

  /** Where the first block of keys between {@code ---} lines starts, outside code; or -1. */
  int yamlBlock() {
    return yamlBlock;
  }

  /** The line that closes a code block which the text leaves open, if it does. */
  public @Nullable String missingFence() {
    return openFence < 0 ? null : closing;
  }

  /** The warning for that block, in the cell whose text this is. */
  public Diagnostic unclosedFence(Cell cell) {
    return DocumentMessages.unclosedFence(
        cell.source().slice(openFence, openFence + closing.strip().length()));
  }

  private boolean closes(String line) {
    String fence = closing.strip();
    String content = line.stripLeading();
    return line.length() - content.length() <= closing.length() - fence.length() + 3
        && content.startsWith(fence)
        && content.chars().allMatch(c -> c == fence.charAt(0));
  }

  private boolean opensYaml(int dashes) {
    int line = Lines.next(text, dashes);
    while (text.startsWith("#", line)) {
      line = Lines.next(text, line);
    }
    if (!FIRST_KEY.matcher(Lines.at(text, line)).matches()) {
      return false;
    }
    while (line < text.length() && !FrontMatter.isClosing(text, line)) {
      if (!YAML_LINE.matcher(Lines.at(text, line)).matches()) {
        return false;
      }
      line = Lines.next(text, line);
    }
    return line < text.length();
  }
}
