package dev.lamina.internal.format.properties;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.ActivationKeys;
import dev.lamina.internal.format.FlatEntries;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.StrayLines;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.TagMessages;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Reads the syntax of {@link java.util.Properties}, with the span of each key and value. Keys stay
 * whole, since only a schema can say where a dotted one splits.
 */
public final class PropertiesReader {
  private final Reading reading;
  private final String text;
  private int position;

  /** Where the latest key or value ends, before any line continuation that leads to nothing. */
  private int contentEnd;

  /** Once the file has been called YAML, TOML or JSON, its other slips are noise. */
  private boolean inOtherFormat;

  /** Whether one of Spring's separators lies between the latest key and the one before it. */
  private boolean separated;

  private PropertiesReader(Reading reading) {
    this.reading = reading;
    this.text = reading.text();
  }

  /**
   * Reads every key into one map. If a key ties the file to profiles, Spring's {@code #---} lines
   * divide it into a stack of maps.
   *
   * @throws ConfigException if an escape or a tag is not valid, or the text passes a limit
   */
  public static Tree read(Reading reading) {
    String text = reading.text();
    boolean hasParts =
        (text.contains("#---") || text.contains("!---"))
            && new PropertiesReader(reading.again()).hasActivationKey();
    return reading.finish(new PropertiesReader(reading).parts(hasParts));
  }

  private boolean hasActivationKey() {
    while (nextKey()) {
      String key = entry().key();
      if (ActivationKeys.matches(key) || ActivationKeys.namesAPlatform(key)) {
        return true;
      }
    }
    return false;
  }

  private Node parts(boolean hasParts) {
    List<Node> parts = new ArrayList<>(1);
    FlatEntries entries = new FlatEntries(reading);
    for (boolean first = true; nextKey(); first = false) {
      if (hasParts && separated && !first) {
        parts.add(entries.toMap());
        entries = new FlatEntries(reading);
      }
      entries.add(entry());
    }
    parts.add(entries.toMap());
    return parts.size() == 1 ? parts.get(0) : StackedNode.of(parts);
  }

  /**
   * Moves past comments to the next key, if there is one. As in Spring, {@code #---} is itself only
   * a comment right below one with the same sign, or if another follows it before the next key.
   */
  private boolean nextKey() {
    separated = false;
    char signAbove = 0;
    for (skipBlanks(); position < text.length(); skipBlanks()) {
      char c = text.charAt(position);
      if (c == '#' || c == '!') {
        separated =
            c != signAbove
                && position == Lines.start(text, position)
                && Lines.at(text, position + 1).equals("---");
        signAbove = separated ? signAbove : c;
      } else if (Lines.isBreak(c)) {
        signAbove = 0;
      } else {
        return true;
      }
      position = Lines.next(text, position);
    }
    return false;
  }

  private Entry entry() {
    int keyStart = position;
    String key = unescaped(true);
    int keyEnd = contentEnd;
    checkKey(keyStart, keyEnd);
    skipBlanks();
    if (position < text.length() && isSeparator(text.charAt(position))) {
      position++;
      skipBlanks();
    }
    int start = position;
    String written = unescaped(false);
    SuspectMessages.checkEdges(reading, start, contentEnd);
    checkLine(keyStart, keyEnd, start, written);
    Node value =
        new ScalarNode(reading.input(), start, contentEnd, written, ScalarNode.Type.STRING);
    TagSyntax.TaggedKey tagged = TagSyntax.splitKey(key);
    if (tagged != null) {
      key = tagged.key();
      value = value.tagged(tagged.tags());
      if (!tagged.tags().fitAnItem() && endsWithIndex(key)) {
        reading.report(TagMessages.onListItem(reading.span(keyStart, keyEnd)));
      }
    }
    return new Entry(reading.input(), keyStart, keyEnd, key, Entry.Syntax.DOTTED, value);
  }

  /** Reads to the end of a key, or of the logical line. */
  private String unescaped(boolean isKey) {
    StringBuilder out = null;
    boolean warned = false;
    int run = position;
    contentEnd = position;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '\\') {
        out = out == null ? new StringBuilder() : out;
        out.append(text, run, position);
        if (!skipContinuations()) {
          if (!warned && losesBackslash()) {
            reading.report(SuspectMessages.lostBackslash(reading, position));
            warned = true;
          }
          out.append(escape());
          contentEnd = position;
        }
        run = position;
      } else if (Lines.isBreak(c) || (isKey && (isSeparator(c) || isBlank(c)))) {
        break;
      } else {
        position++;
        contentEnd = position;
      }
    }
    return out == null ? text.substring(run, position) : out.append(text, run, position).toString();
  }

  /** Windows paths and regular expressions are easily pasted with single backslashes. */
  private boolean losesBackslash() {
    char next = text.charAt(position + 1);
    return "tnrf".indexOf(next) >= 0
        ? SuspectMessages.followsDrive(text, position)
        : next != 'u' && Character.isLetterOrDigit(next);
  }

  private char escape() {
    int backslash = position;
    char letter = text.charAt(backslash + 1);
    position += 2;
    if (letter != 'u') {
      int control = "tnrf".indexOf(letter);
      return control < 0 ? letter : "\t\n\r\f".charAt(control);
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      skipContinuations();
      if (position == text.length() || !HexFormat.isHexDigit(text.charAt(position))) {
        reading.report(
            DiagnosticCode.SYNTAX
                .error(
                    "\\u must be followed by four hex digits",
                    reading.span(backslash, backslash + 2))
                .withDetail("double the backslash to keep it, as in C:\\\\users"));
        return letter;
      }
      code = code * 16 + HexFormat.fromHexDigit(text.charAt(position++));
    }
    return (char) code;
  }

  /** Skips each backslash that ends a line, and the indentation of the line after it. */
  private boolean skipContinuations() {
    int from = position;
    while (text.startsWith("\\", position)
        && (position + 1 == text.length() || Lines.isBreak(text.charAt(position + 1)))) {
      position = Lines.next(text, position);
      skipSpaces();
    }
    return position > from;
  }

  private void skipBlanks() {
    skipSpaces();
    skipContinuations();
  }

  private void skipSpaces() {
    while (position < text.length() && isBlank(text.charAt(position))) {
      position++;
    }
  }

  /** The tests here are cheap, and only a line that fails one is looked at closely. */
  private void checkLine(int keyStart, int keyEnd, int start, String value) {
    Diagnostic fault = null;
    if ("<>|`~{".indexOf(text.charAt(keyStart)) >= 0) {
      fault = StrayLines.at(text, keyStart, reading.input().source());
    }
    boolean mayOpenBlock =
        text.startsWith(":", keyEnd) && (value.isEmpty() || value.startsWith("#"));
    if (fault == null
        && !inOtherFormat
        && (mayOpenBlock || "{[-".indexOf(text.charAt(keyStart)) >= 0)) {
      fault = Slips.otherFormat(reading, keyStart);
      inOtherFormat = fault != null;
    }
    if (fault != null) {
      reading.report(fault);
    } else if (!inOtherFormat
        && start < contentEnd
        && ("\"'".indexOf(text.charAt(start)) >= 0
            || isBlank(text.charAt(contentEnd - 1))
            || value.contains(" #")
            || value.contains("\t#"))) {
      Slips.checkValue(reading, start, contentEnd);
    }
  }

  private void checkKey(int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c > 0x7f
          && (Lookalikes.isBlank(c)
              || Lookalikes.isWideAssignment(c)
              || (i == start && Lookalikes.isCurlyQuote(c)))) {
        reading.report(SuspectMessages.lookalike(reading, i, true));
        return;
      }
    }
  }

  private static boolean endsWithIndex(String key) {
    int first = key.length() - 1;
    while (first > 0 && key.charAt(first - 1) >= '0' && key.charAt(first - 1) <= '9') {
      first--;
    }
    return key.endsWith("]") && first < key.length() - 1 && key.startsWith("[", first - 1);
  }

  private static boolean isSeparator(char c) {
    return c == '=' || c == ':';
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f';
  }
}
