package dev.lamina.internal.format.dotenv;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.EnvironmentNames;
import dev.lamina.internal.format.FlatEntries;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;

/**
 * Reads {@code NAME=value} lines, with an optional {@code export}. A value in quotes may span
 * lines; only double quotes know escapes. Nothing is expanded, so {@code $} is plain text.
 */
public final class DotEnvReader {
  private static final String EXPORT = "export";

  private final Reading reading;
  private final String text;
  private final String prefix;
  private final FlatEntries entries;
  private int position;

  /** Whether the variable at hand is under the prefix. Other programs' values draw no warnings. */
  private boolean wanted;

  private DotEnvReader(Reading reading, String prefix) {
    this.reading = reading;
    this.text = reading.text();
    this.prefix = prefix;
    this.entries = new FlatEntries(reading);
  }

  /**
   * Reads the variables under a prefix, or all of them if it is empty, into one map.
   *
   * @throws ConfigException if a line is malformed, or the text passes a limit
   */
  public static Tree read(Reading reading, String prefix) {
    return reading.finish(new DotEnvReader(reading, prefix).lines());
  }

  private MapNode lines() {
    for (; position < text.length(); position = Lines.end(text, position) + 1) {
      skipSpaces();
      if (!atCommentOrLineEnd()) {
        assignment();
      }
    }
    return entries.toMap();
  }

  private void assignment() {
    boolean exported = skipExport();
    int nameStart = position;
    while (position < text.length() && isNameChar(text.charAt(position))) {
      position++;
    }
    int nameEnd = position;
    skipSpaces();
    if (nameStart == nameEnd || !text.startsWith("=", position)) {
      // A lone "export NAME" is shell that sets nothing.
      if (!exported || !atCommentOrLineEnd()) {
        reading.report(DotEnvMessages.noAssignment(reading, nameStart, position));
      }
      return;
    }
    position++;
    String name = text.substring(nameStart, nameEnd);
    String key = EnvironmentNames.withoutPrefix(name, prefix);
    wanted = key != null;
    Input input = reading.input().part(name, reading.input().source());
    ScalarNode value = value(input);
    if (key != null) {
      // A variable has an input of its own, which weighs as much as a node.
      reading.count(1, nameStart, nameEnd);
      entries.add(new Entry(input, nameStart, nameEnd, key, Entry.Syntax.ENVIRONMENT, value));
    }
  }

  private boolean skipExport() {
    int start = position;
    if (text.startsWith(EXPORT, start)) {
      position += EXPORT.length();
      skipSpaces();
      if (position > start + EXPORT.length() && !text.startsWith("=", position)) {
        return true;
      }
    }
    position = start;
    return false;
  }

  private ScalarNode value(Input input) {
    int afterEquals = position;
    skipSpaces();
    int start = position;
    if (text.startsWith("\"", start) || text.startsWith("'", start)) {
      ScalarNode value = string(input, start, quoted());
      skipSpaces();
      if (!atCommentOrLineEnd()) {
        reading.report(DotEnvMessages.textAfterQuote(reading, start, position));
      }
      return value;
    }
    // As in a shell, "#" starts a comment only after a space.
    int lineEnd = Lines.end(text, start);
    position = afterEquals;
    for (int i = start; i < lineEnd; i++) {
      char c = text.charAt(i);
      if (c == '#' && isSpace(text.charAt(i - 1))) {
        break;
      } else if (c == '#' && wanted && i > start + 1 && Lookalikes.isOddSpace(text.charAt(i - 1))) {
        reading.report(SuspectMessages.lookalike(reading, i - 1, false));
      }
      position = isSpace(c) ? position : i + 1;
    }
    start = Math.min(start, position);
    if (wanted && Lookalikes.isCurlyQuoted(text, start, position)) {
      reading.report(SuspectMessages.lookalike(reading, start, false));
    } else if (wanted) {
      SuspectMessages.checkEdges(reading, start, position);
    }
    return string(input, start, text.substring(start, position));
  }

  private ScalarNode string(Input input, int start, String value) {
    return new ScalarNode(input, start, position, value, ScalarNode.Type.STRING);
  }

  /** A line break within quotes reads as LF, however the file was saved. */
  private String quoted() {
    int opening = position;
    char quote = text.charAt(position++);
    StringBuilder value = new StringBuilder();
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (c == quote) {
        return value.toString();
      } else if (c == '\\' && quote == '"') {
        value.append(escape());
      } else if (c != '\r') {
        value.append(c);
      } else if (!text.startsWith("\n", position)) {
        value.append('\n');
      }
    }
    throw reading.fail(DotEnvMessages.unclosedQuote(reading, opening));
  }

  /** As in a shell, a backslash that starts no escape stays. */
  private char escape() {
    int known = position < text.length() ? "nrt\"\\$`".indexOf(text.charAt(position)) : -1;
    if (known < 0) {
      return '\\';
    }
    char meant = "\n\r\t\"\\$`".charAt(known);
    if (wanted && meant < ' ' && SuspectMessages.followsDrive(text, position - 1)) {
      reading.report(SuspectMessages.lostBackslash(reading, position - 1));
    }
    position++;
    return meant;
  }

  private boolean atCommentOrLineEnd() {
    return position == text.length()
        || text.charAt(position) == '#'
        || Lines.isBreak(text.charAt(position));
  }

  private void skipSpaces() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isNameChar(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
  }
}
