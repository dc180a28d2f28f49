package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldMatch;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the arguments and .env lines that set nothing, but would with two dashes or a prefix. */
final class NearMisses {
  private NearMisses() {}

  static void find(Merged root, Tree layer, List<Diagnostic> found) {
    SectionShape section = root.shape().section();
    Set<String> used = null;
    for (Entry entry : layer.passedOver()) {
      if (entry.input().kind() == Input.Kind.ARGUMENTS) {
        String key = keyOfArgument(section, entry);
        if (key != null) {
          found.add(AuditMessages.argumentWithoutDashes(entry, key));
        }
      } else if (section != null
          && isKey(section, entry)
          && !PlaceholderNames.include(root, entry)) {
        used = used != null ? used : keysOfVariables(root);
        if (!used.contains(entry.key())) {
          found.add(AuditMessages.variableWithoutPrefix(entry));
        }
      }
    }
  }

  /** Without a schema, only a dash, a dotted key and a value together show what was meant. */
  private static @Nullable String keyOfArgument(@Nullable SectionShape section, Entry word) {
    String key = word.key();
    boolean property = Objects.requireNonNull(word.input().spelling()).startsWith("-D");
    if (section == null) {
      boolean likely =
          word.input().spelling().startsWith("-")
              && key.contains(".")
              && ((ScalarNode) word.value()).type() != ScalarNode.Type.FLAG;
      return !likely ? null : property ? key.substring(1) : key;
    }
    // A system property has the app's prefix too.
    return (property
            ? Stream.of(key, key.substring(1), key.substring(key.indexOf('.') + 1))
            : Stream.of(key))
        .filter(
            meant ->
                meant.length() > 1 && isKey(section, word.as(meant, word.syntax(), word.value())))
        .findFirst()
        .orElse(null);
  }

  private static boolean isKey(SectionShape section, Entry entry) {
    return FieldMatch.of(section, entry).target() != null;
  }

  /** A line is no slip if its prefixed twin is there too, or another layer reads it. */
  private static Set<String> keysOfVariables(Merged root) {
    Set<String> keys = new HashSet<>();
    for (Tree tree : root.resolution().stack().trees()) {
      for (Entry variable : tree.variablesInUse()) {
        keys.add(variable.key());
        keys.add(variable.input().spelling());
      }
    }
    return keys;
  }
}
