package dev.lamina.internal.format.dotenv;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.FlatEntries;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.format.process.EnvironmentReader;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads {@code NAME=value} lines, with an optional {@code export}. A value in quotes may span
 * lines; only double quotes know escapes, except for {@code \'}. Nothing is expanded, so {@code $}
 * is plain text.
 */
public final class DotEnvReader {
  private static final String EXPORT = "export";

  private final Reading reading;
  private final String text;
  private final String prefix;
  private final FlatEntries entries;
  private final List<Entry> others = new ArrayList<>();

  /** The file, spelled as the prefix that its other variables lack. */
  private final Input prefixed;

  private int position;

  /** Whether the variable at hand is under the prefix. Other programs' values draw no warnings. */
  private boolean wanted;

  private DotEnvReader(Reading reading, String prefix) {
    this.reading = reading;
    this.text = reading.text();
    this.prefix = prefix;
    Input file = reading.input();
    this.prefixed =
        new Input(
            file.layer(),
            file.kind(),
            file.source(),
            file.folder(),
            EnvironmentReader.start(prefix),
            null,
            null,
            null);
    this.entries = new FlatEntries(reading);
  }

  /**
   * Reads the variables under a prefix, or all of them if it is empty, into one map.
   *
   * @throws ConfigException if a line is malformed, or the text passes a limit
   */
  public static Tree read(Reading reading, String prefix) {
    DotEnvReader reader = new DotEnvReader(reading, prefix);
    return reading.finish(reader.lines()).passingOver(reader.others);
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
      // A lone name takes its value from the environment, as in a shell or Docker Compose.
      if (!atCommentOrLineEnd() || !(exported || isConventional(nameStart, nameEnd))) {
        reading.report(DotEnvMessages.noAssignment(reading, nameStart, position));
      }
      return;
    }
    position++;
    String name = text.substring(nameStart, nameEnd);
    String key = EnvironmentReader.withoutPrefix(name, prefix);
    wanted = key != null;
    Input input = (wanted ? reading.input() : prefixed).part(name, reading.input().source());
    ScalarNode value = value(input);
    // A variable has an input of its own, which weighs as much as a node.
    reading.count(key != null ? 1 : 2, nameStart, nameEnd);
    if (key != null) {
      entries.add(new Entry(input, nameStart, nameEnd, key, Entry.Syntax.ENVIRONMENT, value));
    } else {
      others.add(new Entry(input, nameStart, nameEnd, name, Entry.Syntax.ENVIRONMENT, value));
    }
  }

  /** Any other word is more likely the rest of a value, such as a key, that lacks its quotes. */
  private boolean isConventional(int start, int end) {
    return text.substring(start, end).matches("[A-Z_][A-Z0-9_]*|[a-z]+(_[a-z]+)+");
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
    if (text.startsWith("\"", start) || text.startsWith("'", start) || isBackticked(start)) {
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

  /** A lone backtick is an ordinary character, as in a password. */
  private boolean isBackticked(int start) {
    return text.startsWith("`", start) && closesValue(text.indexOf('`', start + 1));
  }

  /** Whether the quote at an offset, if there is one, is all but the last thing on its line. */
  private boolean closesValue(int quote) {
    String rest = quote < 0 ? "?" : Lines.at(text, quote + 1);
    return rest.isEmpty() || (isSpace(rest.charAt(0)) && rest.stripLeading().startsWith("#"));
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
      } else if (c == '\\'
          && quote == '\''
          && text.startsWith("'", position)
          && !closesValue(position)
          && !text.startsWith("#", position + 1)) {
        // A backslash before the closing quote, as in 'C:\', stays.
        value.append(text.charAt(position++));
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
