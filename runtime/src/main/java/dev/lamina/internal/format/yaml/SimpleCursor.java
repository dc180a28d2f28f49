package dev.lamina.internal.format.yaml;

import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;

/**
 * The characters and lines of {@link SimpleYaml}. Every step leaves it past any spaces that follow.
 */
final class SimpleCursor {
  /** The text is not simple, so the full parser must read it. */
  static final class NotSimple extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotSimple() {
      super(null, null, false, false);
    }
  }

  private static final int HEAD_CHARS = 1 << 15;
  private static final String INDICATORS = "-?:,[]{}#&*!|>'\"%@` \r\n";
  private static final String FLOW_INDICATORS = ",[]{}";

  private final String text;

  /** The start of the text. Before the JIT has run, {@code String.charAt} is three calls. */
  private final char[] head;

  private int position;
  private int lineStart;
  private int indent;

  SimpleCursor(String text) {
    this.text = text;
    this.head = text.substring(0, Math.min(text.length(), HEAD_CHARS)).toCharArray();
  }

  static void require(boolean simple) {
    if (!simple) {
      throw new NotSimple();
    }
  }

  int position() {
    return position;
  }

  int column() {
    return position - lineStart;
  }

  /** The indentation of the current line, or -1 at the end of a document. */
  int indent() {
    return indent;
  }

  boolean sees(char c) {
    return charAt(position) == c;
  }

  boolean seesEither(char one, char other) {
    char c = charAt(position);
    return c == one || c == other;
  }

  boolean seesColon() {
    return charAt(position) == ':' && isSeparator(charAt(position + 1));
  }

  /** A comment with no space after its sign may be a value that lacks quotes, as {@code #fff}. */
  boolean seesTightComment() {
    return sees('#') && !isSeparator(charAt(position + 1));
  }

  boolean startsItem() {
    return sees('-') && isSeparator(charAt(position + 1));
  }

  /** Whether nothing but a comment is left on this line. */
  boolean endsLine() {
    char c = charAt(position);
    return c == '\n'
        || c == '\r'
        || (c == '#' && (position == lineStart || charAt(position - 1) == ' '));
  }

  boolean breaksAt(int index) {
    char c = charAt(index);
    return c == '\n' || c == '\r';
  }

  void take(char c) {
    require(sees(c));
    position++;
    skipSpaces();
  }

  /** Moves to the next document's first content. Returns false at the end of the text. */
  boolean nextDocument() {
    if (position == 0) {
      skipEmptyLines();
    }
    while (indent < 0 && position < text.length()) {
      position += "---".length();
      skipSpaces();
      require(endsLine());
      nextLine();
    }
    return indent >= 0;
  }

  /** Moves from the end of a line to the next content. */
  void nextLine() {
    passLine();
    skipEmptyLines();
  }

  /** Moves from the start of a line to the next content. */
  void skipEmptyLines() {
    while (position < text.length()) {
      lineStart = position;
      skipSpaces();
      if (!endsLine()) {
        indent = column();
        require(indent > 0 || !text.startsWith("...", position));
        if (indent == 0 && text.startsWith("---", position)) {
          require(isSeparator(charAt(position + "---".length())));
          indent = -1;
        }
        return;
      }
      passLine();
    }
    indent = -1;
  }

  /** Passes the rest of the line and its break, and returns where its text ends. */
  int passLine() {
    while (!breaksAt(position)) {
      passProse(charAt(position));
    }
    int end = position;
    position += sees('\r') ? 1 : 0;
    require(text.startsWith("\n", position) || end == text.length());
    position++;
    return end;
  }

  /** Passes a character of a comment or a string, where it can only be text. */
  private void passProse(char c) {
    position++;
    if (Character.isHighSurrogate(c)) {
      require(Character.isLowSurrogate(charAt(position++)));
    } else if (c < ' ' || c > '~') {
      require(
          c == '\t'
              || (c >= 0xa0
                  && c <= 0xfe0f
                  && c != 0x2028
                  && c != 0x2029
                  && !Character.isLowSurrogate(c)));
    }
  }

  /** Passes a tag, which must be one of ours and without a fault. */
  Tags tag() {
    int start = position;
    while (!isSeparator(charAt(position))) {
      position++;
    }
    Tags tags = TagSyntax.ifValid(text, start, position);
    if (tags == null) {
      throw new NotSimple();
    }
    skipSpaces();
    return tags;
  }

  /** Passes a quoted scalar of one line, whose text it appends, and returns where it ends. */
  int quoted(StringBuilder value) {
    char quote = charAt(position++);
    char escape = quote == '"' ? '\\' : quote;
    int run = position;
    while (!sees(quote) || (quote == escape && charAt(position + 1) == quote)) {
      if (sees(escape)) {
        require(charAt(position + 1) == quote || charAt(position + 1) == escape);
        value.append(text, run, position);
        run = ++position;
      }
      passProse(charAt(position));
    }
    value.append(text, run, position);
    int end = ++position;
    skipSpaces();
    return end;
  }

  /** Passes an unquoted scalar, and returns where it ends. */
  int plain(boolean inFlow) {
    char c = charAt(position);
    // At the start of a line, "-a" is probably an item that lacks its space.
    boolean signed = c == '-' && column() > indent;
    require(INDICATORS.indexOf(signed ? charAt(position + 1) : c) < 0);
    int end = position;
    for (; !endsPlain(c, inFlow); c = charAt(position)) {
      require(isOrdinary(c));
      position++;
      if (c != ' ') {
        end = passWord();
      }
    }
    return end;
  }

  /** Passes small letters, digits and "-./", which are most of a file and always text. */
  private int passWord() {
    int end = position;
    for (; end < head.length; end++) {
      char c = head[end];
      if ((c < 'a' || c > 'z') && (c < '-' || c > '9')) {
        break;
      }
    }
    position = end;
    return end;
  }

  private boolean endsPlain(char c, boolean inFlow) {
    if (c == ':') {
      require(!inFlow || FLOW_INDICATORS.indexOf(charAt(position + 1)) < 0);
      return isSeparator(charAt(position + 1));
    }
    return c <= '#' ? endsLine() : inFlow && FLOW_INDICATORS.indexOf(c) >= 0;
  }

  private void skipSpaces() {
    while (charAt(position) == ' ') {
      position++;
    }
  }

  /** The end of the text reads as a line end. */
  private char charAt(int index) {
    return index < head.length ? head[index] : index < text.length() ? text.charAt(index) : '\n';
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '\n' || c == '\r';
  }

  /** Printable ASCII and letters: nothing that could be a look-alike of syntax. */
  private static boolean isOrdinary(char c) {
    return c < 0x7f ? c >= ' ' : c < 0xd800 && Character.isLetter(c);
  }
}
