package dev.lamina.internal.text;

/** Makes users' text safe to show on a terminal or to embed in JSON. */
public final class Escapes {
  private static final int MAX_QUOTED = 60;

  private Escapes() {}

  /** Text in double quotes for a message: escaped, and cut short if it is long. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= MAX_QUOTED) {
      return '"' + visible(text) + '"';
    }
    return '"' + visible(text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED))) + "...\"";
  }

  /** Text with each control or invisible character written as an escape. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      appendVisible(out, c);
      i += Character.charCount(c);
    }
    return out.toString();
  }

  /** A JSON string, which is also a YAML double-quoted scalar. */
  public static String json(String text) {
    return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  private static void appendVisible(StringBuilder out, int c) {
    if (!isHidden(c)) {
      out.appendCodePoint(c);
    } else if (c == '\n') {
      out.append("\\n");
    } else if (c == '\r') {
      out.append("\\r");
    } else if (c == '\t') {
      out.append("\\t");
    } else {
      String hex = Integer.toHexString(c);
      out.append("\\u").append("0".repeat(4 - hex.length())).append(hex);
    }
  }

  /** Joiners and the tag characters above the BMP stay: emoji and several scripts need them. */
  private static boolean isHidden(int c) {
    if ((c >= ' ' && c < 0x7f) || c > 0xffff || c == 0x200c || c == 0x200d) {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> c >= 0xfffe;
    };
  }
}
