package dev.lamina.cli;

import dev.lamina.internal.text.Escapes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Spells scalars so that Lamina and readers of YAML 1.1 and 1.2 read them alike. */
final class YamlScalars {
  /** Text that starts like no number, date or indicator, or is a quantity such as {@code 30s}. */
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}/][\\p{L}\\p{N} -~]*+|[1-9][0-9]*+[a-zA-Z]++");

  private static final Pattern BREAKS_PLAIN = Pattern.compile(": | #|[: ]$");
  private static final Set<String> KEYWORDS =
      Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");
  private static final Pattern BOOLEAN = Pattern.compile("true|True|TRUE|false|False|FALSE");

  /** The numbers of YAML 1.2 that 1.1 also takes for numbers. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+]?[0-9]++(\\.[0-9]*+([eE][-+][0-9]++)?)?|0x[0-9a-fA-F]++"
              + "|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");

  /**
   * Of the others, those that a tag makes a number in both, such as {@code 1e3} and {@code -.5}.
   */
  private static final Pattern FLOAT =
      Pattern.compile("[-+]?(\\.[0-9]++|[0-9]++(\\.[0-9]*+)?)([eE][-+]?[0-9]++)?");

  private YamlScalars() {}

  /** A string or key, on one line. */
  static String string(String text) {
    boolean plain =
        PLAIN.matcher(text).matches()
            && !BREAKS_PLAIN.matcher(text).find()
            && !KEYWORDS.contains(text.toLowerCase(Locale.ROOT));
    return plain ? text : Escapes.json(text);
  }

  /** Whether text has several lines, and a literal block would hold it exactly and visibly. */
  static boolean fitsBlock(String text) {
    String joined = text.replace('\n', ' ');
    return text.strip().contains("\n")
        && !joined.startsWith(" ")
        && !text.endsWith("\n\n")
        && !text.endsWith(" ")
        && !text.contains(" \n")
        && Escapes.visible(joined).equals(joined);
  }

  /**
   * A number stays as written where YAML allows, since a {@code String} getter reads that text:
   * {@code 1.10} may be a version, and {@code 0755} a PIN.
   */
  static String number(String written, String json) {
    for (String text : List.of(written, json)) {
      if (NUMBER.matcher(text).matches()) {
        return text;
      } else if (FLOAT.matcher(text).matches()) {
        return "!!float " + text;
      }
    }
    // JSON has no number for these, and quotes the spelling of their source.
    if (json.toLowerCase(Locale.ROOT).contains("nan")) {
      return ".nan";
    }
    return json.contains("-") ? "-.inf" : ".inf";
  }

  static String bool(String written, String json) {
    return BOOLEAN.matcher(written).matches() ? written : json;
  }
}
