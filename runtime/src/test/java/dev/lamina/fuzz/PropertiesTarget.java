package dev.lamina.fuzz;

import dev.lamina.internal.format.Trees;
import dev.lamina.internal.format.properties.PropertiesReader;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;

/** Holds the properties reader to {@link Properties}. */
public final class PropertiesTarget {
  private PropertiesTarget() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    compare(Checks.utf8(data));
  }

  /** Returns whether there were values to compare. */
  static boolean compare(String text) throws IOException {
    Checks.Outcome ours = Checks.read(text, PropertiesReader::read);
    Properties theirs = new Properties();
    try {
      // Without the blank line, the JDK reads a lone backslash at the very end as an empty key.
      theirs.load(new StringReader(text + "\n\n"));
    } catch (IllegalArgumentException e) {
      Checks.require(ours.tree() == null, "the JDK refuses what we accept");
      return false;
    }
    Checks.require(!ours.hasSyntaxError(), "the JDK accepts what we refuse");
    if (ours.tree() == null
        || theirs.stringPropertyNames().stream().anyMatch(key -> TagSyntax.splitKey(key) != null)) {
      return false;
    }
    Map<Object, Object> values = new HashMap<>();
    for (Entry entry : Trees.entries(ours.tree())) {
      values.put(entry.key(), ((ScalarNode) entry.value()).text());
    }
    Checks.require(values.equals(new HashMap<>(theirs)), "the JDK reads other values");
    return true;
  }
}
