package dev.lamina.internal.syntax;

/** The spellings of a key. */
public final class KeyNames {
  private KeyNames() {}

  /**
   * {@code maxThreads}, {@code MAX_THREADS} and {@code maxTHREADS} all give {@code max-threads}.
   */
  public static String kebab(String javaName) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < javaName.length(); i++) {
      char c = javaName.charAt(i);
      if (startsWord(javaName, i)) {
        key.append('-');
      }
      if (c != '_') {
        key.append(Character.toLowerCase(c));
      } else if (key.length() > 0 && i < javaName.length() - 1) {
        key.append('-');
      }
    }
    return key.length() == 0 ? javaName : key.toString();
  }

  private static boolean startsWord(String name, int i) {
    if (i == 0 || !Character.isUpperCase(name.charAt(i)) || name.charAt(i - 1) == '_') {
      return false;
    }
    boolean endsAcronym = i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1));
    return !Character.isUpperCase(name.charAt(i - 1)) || endsAcronym;
  }

  /** What is left to compare once letter case, {@code -} and {@code _} are set aside. */
  public static String relaxed(String key) {
    char[] kept = new char[key.length()];
    int length = 0;
    for (int i = 0; i < kept.length; i++) {
      char c = key.charAt(i);
      if (c != '-' && c != '_') {
        kept[length++] = Character.toLowerCase(c);
      }
    }
    return new String(kept, 0, length);
  }

  /**
   * {@code server.max-threads} gives {@code SERVER_MAX_THREADS}, and {@code a[0]} gives {@code
   * A_0}.
   */
  public static String environment(String path) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c != ']' && c != '"') {
        name.append(Character.isLetterOrDigit(c) ? Character.toUpperCase(c) : '_');
      }
    }
    return name.toString();
  }

  /** The letters and digits alone, in lower case: all that a variable's name can tell of a key. */
  public static String loose(String key) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      if (Character.isLetterOrDigit(key.charAt(i))) {
        kept.append(Character.toLowerCase(key.charAt(i)));
      }
    }
    return kept.toString();
  }

  /** Whether a name is spelled as a variable is, and so does not mean a key. */
  public static boolean isVariable(String name) {
    return name.equals(environment(name));
  }
}
