package dev.lamina.internal.report;

import dev.lamina.annotations.ConfigSchema.UnknownKeys;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.List;

/** The part of the {@link Audit} for keys that are unknown, deprecated or under an old name. */
public final class KeyAudit {
  private KeyAudit() {}

  /** Reports the keys of a sealed type's value that are wrong whichever subtype it is to be. */
  public static void withoutType(Merged value, List<Diagnostic> found) {
    List<SectionShape> subtypes = value.shape().sections();
    for (Node node : value.contributors()) {
      MapNode map = (MapNode) node;
      for (FieldIndex.Note note : FieldIndex.of(map, subtypes.get(0)).notes()) {
        if (subtypes.stream()
            .allMatch(subtype -> FieldIndex.of(map, subtype).unknown().contains(note.entry()))) {
          report(value, subtypes.get(0), note, found);
        }
      }
    }
  }

  static void report(
      Merged value, SectionShape section, FieldIndex.Note note, List<Diagnostic> found) {
    Field field = note.field();
    Entry entry = note.entry();
    if (entry.input().kind() == Input.Kind.DEFAULT) {
      return;
    }
    if (field != null) {
      found.add(AuditMessages.deprecated(value, field, entry, note.head()));
    } else if (!isAlwaysAllowed(value, entry)) {
      UnknownKeys policy = unknownKeys(value);
      if (policy != UnknownKeys.IGNORE) {
        boolean fatal = policy == UnknownKeys.ERROR && entry.syntax() != Entry.Syntax.ENVIRONMENT;
        found.add(AuditMessages.unknown(value, section, entry, fatal));
      }
    }
  }

  private static boolean isAlwaysAllowed(Merged value, Entry entry) {
    return entry.syntax() == Entry.Syntax.TEMPLATE
        || (entry.syntax() == Entry.Syntax.ENVIRONMENT && PlaceholderNames.include(value, entry))
        || entry.key().equals("$schema")
        || (value.isTop() && entry.key().startsWith("x-"))
        || (value.shape().choice() != null && TypeKey.matches(entry.key()));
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
