package dev.lamina.internal.format.yaml;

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

  private static final String INDICATORS = "-?:,[]{}#&*!|>'\"%@` \r\n";
  private static final String FLOW_INDICATORS = ",[]{}";

  private final String text;
  private int position;
  private int lineStart;
  private int indent;

  SimpleCursor(String text) {
    this.text = text;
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

  /** The indentation of the current line, or -1 at the end of the text. */
  int indent() {
    return indent;
  }

  boolean sees(char c) {
    return charAt(position) == c;
  }

  boolean seesColon() {
    return sees(':') && isSeparator(charAt(position + 1));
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

  void take(char c) {
    require(sees(c));
    position++;
    skipSpaces();
  }

  /** Moves to the first content, past a {@code ---} that opens the only document. */
  void firstLine() {
    skipEmptyLines();
    if (indent == 0 && text.startsWith("---", position)) {
      position += 3;
      skipSpaces();
      require(endsLine());
      nextLine();
    }
    refuseDocumentMarker();
  }

  /** Moves from the end of a line to the next content. */
  void nextLine() {
    passLineEnd();
    skipEmptyLines();
    refuseDocumentMarker();
  }

  private void refuseDocumentMarker() {
    require(indent != 0 || !(text.startsWith("---", position) || text.startsWith("...", position)));
  }

  private void skipEmptyLines() {
    while (position < text.length()) {
      lineStart = position;
      skipSpaces();
      if (!endsLine()) {
        indent = column();
        return;
      }
      passLineEnd();
    }
    indent = -1;
  }

  private void passLineEnd() {
    for (char c = charAt(position); c != '\n'; c = charAt(++position)) {
      require(c == '\r' ? text.startsWith("\n", position + 1) : isOrdinary(c) || isProse(c));
    }
    position++;
  }

  /** Passes a quoted scalar without escapes, and returns where it ends. */
  int quoted() {
    char quote = charAt(position++);
    for (char c = charAt(position); c != quote; c = charAt(++position)) {
      require((isOrdinary(c) || isProse(c)) && (c != '\\' || quote == '\''));
    }
    int end = ++position;
    skipSpaces();
    return end;
  }

  /** Passes an unquoted scalar, and returns where it ends. */
  int plain(boolean inFlow) {
    char c = charAt(position);
    require(
        INDICATORS.indexOf(c) < 0 || (c == '-' && INDICATORS.indexOf(charAt(position + 1)) < 0));
    int end = position;
    for (; !endsPlain(c, inFlow); c = charAt(++position)) {
      require(isOrdinary(c));
      end = c == ' ' ? end : position + 1;
    }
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
    return index < text.length() ? text.charAt(index) : '\n';
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '\n' || c == '\r';
  }

  /** Printable ASCII and letters: nothing that could be a look-alike of syntax. */
  private static boolean isOrdinary(char c) {
    return c < 0x7f ? c >= ' ' : c < 0xd800 && Character.isLetter(c);
  }

  /** What may also stand in comments and quotes, where it is only text. */
  private static boolean isProse(char c) {
    return c >= 0xa0 && c < 0xd800 && c != 0x2028 && c != 0x2029;
  }
}
