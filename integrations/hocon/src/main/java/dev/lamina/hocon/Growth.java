package dev.lamina.hocon;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.hocon.Definitions.Definition;
import dev.lamina.hocon.Definitions.Reference;
import dev.lamina.hocon.Definitions.Slot;
import dev.lamina.spi.FormatReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Estimates what substitutions will build, and holds that to the limits. The layer's writer would
 * be too late: sixty lines that each repeat the last one twice fill the heap inside Lightbend
 * Config.
 */
final class Growth {
  /** Values that are each within the limit must not fill the heap together. */
  private static final int LONGEST_VALUES = 32;

  /** How many nodes a value has within it, and how long it is if it is text. */
  private record Size(long nodes, long length) {
    static final Size NONE = new Size(0, 0);

    Size plus(Size other) {
      return new Size(nodes + other.nodes, length + other.length);
    }

    Size atLeast(Size other) {
      return new Size(Math.max(nodes, other.nodes), Math.max(length, other.length));
    }
  }

  private final Definitions definitions;
  private final Variables variables;
  private final FormatReader.Context limits;
  private final Map<Slot, Size> sizes = new HashMap<>();
  private long built;

  private Growth(Definitions definitions, Variables variables, FormatReader.Context limits) {
    this.definitions = definitions;
    this.variables = variables;
    this.limits = limits;
  }

  static void check(Definitions definitions, Variables variables, FormatReader.Context limits) {
    new Growth(definitions, variables, limits).of(definitions.root);
  }

  private Size of(Slot slot) {
    // A slot that is met again within itself is a cycle, which Lightbend Config reports.
    Size known = sizes.putIfAbsent(slot, Size.NONE);
    if (known != null) {
      return known;
    }
    long within = 0;
    for (Slot child : Stream.concat(slot.keys.values().stream(), slot.items.stream()).toList()) {
      within += 1 + of(child).nodes;
    }
    Size size = new Size(within, 0);
    for (Definition definition : slot.definitions) {
      // A substitution of its own key stands for what the key had before.
      sizes.put(slot, size);
      size = size.atLeast(of(definition));
      if (size.nodes > limits.maxNodes()) {
        throw new ConfigException(
            HoconMessages.tooManyNodes(limits.maxNodes(), definition.line.span()));
      }
    }
    sizes.put(slot, size);
    return size;
  }

  private Size of(Definition definition) {
    Size size = new Size(0, definition.length);
    for (Reference reference : definition.references) {
      Size largest = ofVariables(variables.valuesOf(reference), reference.list());
      for (Slot target : definitions.targets(reference)) {
        largest = largest.atLeast(of(target));
      }
      size = size.plus(largest);
    }
    int joined = definition.references.size() + definition.literals;
    if (size.nodes == 0 && joined > 1) {
      build(size.length, definition.line);
    }
    return size.nodes == 0 ? size : new Size(size.nodes, 0);
  }

  private static Size ofVariables(List<String> values, boolean list) {
    return list || values.isEmpty()
        ? new Size(values.size(), 0)
        : new Size(0, values.get(0).length());
  }

  private void build(long length, Line line) {
    built += length;
    int each = limits.maxPlaceholderChars();
    long all = Math.max((long) each * LONGEST_VALUES, 1 << 20);
    if (length > each) {
      throw new ConfigException(HoconMessages.tooLong("this value", each, line.span()));
    } else if (built > all) {
      throw new ConfigException(HoconMessages.tooLong("the file's values", all, line.span()));
    }
  }
}
