package dev.lamina.internal.merge;

import dev.lamina.annotations.ConfigSchema.UnknownKeys;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is wrong with how layers wrote a value, whatever its type: stray keys, contradictions
 * and accidental nulls.
 */
public final class Audit {
  private Audit() {}

  /** Audits the nodes of one value, and the keys directly in them. */
  public static void local(Merged value, List<Diagnostic> found) {
    for (int i = 0; i < value.writes(); i++) {
      Node node = value.write(i);
      if (node instanceof InvalidNode invalid) {
        found.addAll(ValueMessages.of(value, invalid));
      } else if (node instanceof NullNode unset && unset.isBare()) {
        Node discarded = lastFilled(value, i);
        if (discarded != null) {
          found.add(KeyMessages.bareNull(value, unset, discarded));
        }
      }
    }
    SectionShape section = value.section();
    for (int i = value.firstLive(); section != null && i < value.writes(); i++) {
      if (value.write(i) instanceof MapNode map) {
        List<FieldIndex.Note> notes = FieldIndex.of(map, section).notes();
        for (int n = 0; n < notes.size(); n++) {
          report(value, section, notes.get(n), found);
        }
      }
    }
  }

  /** Audits a value that no schema describes, at every depth, placeholders included. */
  public static void deep(Merged value, List<Diagnostic> found) {
    local(value, found);
    if (value.winner() instanceof ScalarNode scalar && Placeholders.appearIn(value, scalar)) {
      try {
        Placeholders.expand(value);
      } catch (ConfigException e) {
        found.addAll(e.diagnostics());
      }
    } else if (value.winner() instanceof MapNode || value.winner() instanceof ListNode) {
      for (Merged child : value.entries().values()) {
        deep(child, found);
      }
      for (Merged child : value.items()) {
        deep(child, found);
      }
    }
  }

  /** The highest map or list with something in it that still counted before a write. */
  private static @Nullable Node lastFilled(Merged value, int write) {
    int from = write;
    while (from > 0 && !hasChildren(value.write(from - 1))) {
      if (!(value.write(--from) instanceof MapNode || value.write(from) instanceof ListNode)) {
        return null;
      }
    }
    if (from == 0) {
      return null;
    }
    // An empty map or list between them may have merged into it, or cleared it.
    Merged before = value.sibling();
    for (int i = from - 1; i < write; i++) {
      before.add(value.write(i));
    }
    return before.discardsNothing() ? value.write(from - 1) : null;
  }

  private static boolean hasChildren(Node node) {
    return (node instanceof MapNode map && !map.entries().isEmpty())
        || (node instanceof ListNode list && !list.items().isEmpty());
  }

  private static void report(
      Merged value, SectionShape section, FieldIndex.Note note, List<Diagnostic> found) {
    Field field = note.field();
    Entry entry = note.entry();
    if (field != null) {
      found.add(KeyMessages.deprecated(value, field, entry, note.head()));
    } else if (!isAlwaysAllowed(value, entry)) {
      UnknownKeys policy = unknownKeys(value);
      if (policy != UnknownKeys.IGNORE) {
        boolean fatal = policy == UnknownKeys.ERROR && entry.syntax() != Entry.Syntax.ENVIRONMENT;
        found.add(KeyMessages.unknown(value, section, entry, fatal));
      }
    }
  }

  private static boolean isAlwaysAllowed(Merged value, Entry entry) {
    return entry.syntax() == Entry.Syntax.TEMPLATE
        || entry.key().equals("$schema")
        || (value.parent() == null && entry.key().startsWith("x-"))
        || (value.shape().choice != null && Choice.isKey(entry.key()));
  }

  private static UnknownKeys unknownKeys(Merged value) {
    for (Merged at = value; at != null; at = at.parent()) {
      SectionShape section = at.section();
      UnknownKeys policy = section == null ? null : section.unknownKeys();
      if (policy != null) {
        return policy;
      }
    }
    return UnknownKeys.ERROR;
  }
}
