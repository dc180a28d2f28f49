package dev.lamina.internal.format.process;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.List;

/**
 * Reads {@code --key=value}, {@code --key value} and {@code --key}, up to {@code --}. Other words
 * are the app's.
 */
public final class ArgumentsReader {
  private ArgumentsReader() {}

  public static Tree read(List<String> words) {
    FlatLayer layer = FlatLayer.ofArguments();
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      String word = words.get(i);
      int equals = word.indexOf('=');
      String name = equals < 0 ? word : word.substring(0, equals);
      if (name.equals("--")) {
        throw new ConfigException(
            DiagnosticCode.INVALID_ARGUMENT
                .error("an argument has no key before its \"=\"", source(name + "="))
                .withDetail("write --key=value"));
      } else if (!name.startsWith("--")) {
        warnOfPastedDash(name, layer);
        if (equals > 0 || (name.startsWith("-") && name.length() > 2)) {
          layer.passOver(
              name,
              name.substring(name.startsWith("-") ? 1 : 0),
              equals < 0 ? ScalarNode.Type.FLAG : ScalarNode.Type.STRING);
        }
      } else if (equals >= 0) {
        layer.add(
            name,
            name.substring(2),
            Entry.Syntax.DOTTED,
            word.substring(equals + 1),
            ScalarNode.Type.STRING);
      } else if (i + 1 < words.size() && isValue(words.get(i + 1))) {
        layer.add(
            name,
            name.substring(2),
            Entry.Syntax.DOTTED,
            words.get(++i),
            ScalarNode.Type.NEXT_WORD);
      } else {
        layer.add(name, name.substring(2), Entry.Syntax.DOTTED, "true", ScalarNode.Type.FLAG);
      }
    }
    return layer.finish();
  }

  /**
   * Whether a word can be the value of the option before it: -5 and a lone dash can, and -v cannot.
   */
  public static boolean isValue(String word) {
    return !word.startsWith("-")
        || word.length() == 1
        || word.charAt(1) == '.'
        || Character.isDigit(word.charAt(1));
  }

  /** Word processors turn two hyphens into one dash, and the setting would be passed over. */
  private static void warnOfPastedDash(String name, FlatLayer layer) {
    if (name.length() > 1 && (name.charAt(0) == '–' || name.charAt(0) == '—')) {
      layer.warn(
          DiagnosticCode.SUSPICIOUS_CHARACTER
              .warning(
                  "this argument starts with a typographic dash, and sets nothing", source(name))
              .withDetail("write two hyphens"));
    }
  }

  private static Provenance source(String name) {
    return new Provenance(Provenance.Kind.ARGUMENT, name);
  }
}
