package dev.lamina.internal.format.process;

import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.Properties;
import java.util.TreeSet;

/** Reads the system properties under a prefix. */
public final class SystemPropertiesReader {
  private SystemPropertiesReader() {}

  public static Tree read(String prefix, Properties properties) {
    String start = prefix.isEmpty() || prefix.endsWith(".") ? prefix : prefix + ".";
    FlatLayer layer =
        new FlatLayer(
            "system properties " + start + "*",
            Input.Kind.ARGUMENTS,
            new Provenance(Provenance.Kind.SYSTEM_PROPERTY, start));
    for (String name : new TreeSet<>(properties.stringPropertyNames())) {
      if (name.startsWith(start) && name.length() > start.length()) {
        layer.add(
            name,
            name.substring(start.length()),
            Entry.Syntax.DOTTED,
            properties.getProperty(name, ""),
            ScalarNode.Type.STRING);
      }
    }
    return layer.finish();
  }
}
