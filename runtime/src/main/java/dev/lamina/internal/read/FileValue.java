package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A value that is the whole text of a file, less one final line break. */
public final class FileValue {
  private FileValue() {}

  /**
   * A Secret often holds a keystore beside its texts. That is a fault only if a getter reads it.
   */
  public static Node of(Input file, byte[] bytes, List<Diagnostic> warnings) {
    List<Diagnostic> found = new ArrayList<>();
    SourceText decoded;
    try {
      decoded = Decoding.decode(file.source().toString(), bytes, found);
    } catch (ConfigException e) {
      return notText(file);
    }
    String text = decoded.text();
    if (!found.isEmpty() && looksRandom(text)) {
      return notText(file);
    }
    SourceInfo all = new SourceInfo.FileSpan(decoded, 0, text.length());
    // No key stands in the text to show whether it is a secret.
    found.forEach(warning -> warnings.add(warning.withSecrets(List.of(all))));
    int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
    return new ScalarNode(
        file.part(file.spelling(), all), 0, end, text.substring(0, end), ScalarNode.Type.STRING);
  }

  /** The entry that a file of a key-per-file folder stands for. */
  public static Entry entry(
      Input folder, String key, String shownAs, byte[] bytes, List<Diagnostic> warnings) {
    // The key has no text, or the snippet for a mistyped name would show the file's secret.
    Input file = folder.part(key, FileMessages.whole(shownAs));
    return new Entry(file, 0, 0, key, syntax(key), of(file, bytes, warnings));
  }

  private static Entry.Syntax syntax(String key) {
    boolean variable =
        key.indexOf('.') < 0 && (key.indexOf('_') >= 0 || key.equals(key.toUpperCase(Locale.ROOT)));
    return variable ? Entry.Syntax.ENVIRONMENT : Entry.Syntax.DOTTED;
  }

  public static Node notText(Input file) {
    return new InvalidNode(
        List.of(FileMessages.notText(file.source())), List.of(new NullNode(file, 0, 0, false)));
  }

  /**
   * Almost any bytes are valid Windows-1252. Text in it has no control characters, and few of its
   * characters are beyond ASCII; of those, nearly all are letters.
   */
  private static boolean looksRandom(String text) {
    long beyondAscii = text.chars().filter(c -> c > 0x7f).count();
    long symbols = text.chars().filter(c -> c > 0x7f && !Character.isLetter(c)).count();
    return text.chars().anyMatch(c -> Character.isISOControl(c) && "\t\r\n".indexOf(c) < 0)
        || (beyondAscii > 3 && beyondAscii * 4 > text.length())
        || (symbols > 2 && symbols * 10 > text.length());
  }
}
