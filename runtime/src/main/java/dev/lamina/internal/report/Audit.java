package dev.lamina.internal.report;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Removal;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import java.util.List;

/**
 * Finds what is wrong with how layers wrote a value, whatever its type: stray keys, contradictions
 * and accidental nulls.
 */
public final class Audit {
  private Audit() {}

  /** Audits the nodes of one value, and the keys directly in them. */
  public static void local(Merged value, List<Diagnostic> found) {
    List<Node> written = value.written();
    for (int i = 0; i < written.size(); i++) {
      Node node = written.get(i);
      if (node instanceof InvalidNode invalid) {
        found.addAll(ValueMessages.of(value, invalid));
      } else if (node instanceof NullNode unset && unset.isBare()) {
        Node discarded = History.lastFilled(value, i);
        if (discarded != null) {
          found.add(AuditMessages.bareNull(value, unset, discarded));
        }
      } else if (node instanceof ListNode list
          && list.items().isEmpty()
          && changesNothing(value, i)) {
        found.add(AuditMessages.emptyList(value, list));
      }
    }
    SectionShape section = value.section();
    if (value.winner() instanceof ListNode) {
      removals(value, found);
    }
    for (Node node : value.contributors()) {
      if (section != null && node instanceof MapNode map) {
        for (FieldIndex.Note note : FieldIndex.of(map, section).notes()) {
          KeyAudit.report(value, section, note, found);
        }
      } else if (node instanceof MapNode map
          && value.shape().kind() == Shape.Kind.MAP
          && value.shape().key() == null) {
        for (Entry entry : map.entries()) {
          if (hasSpringBrackets(entry)) {
            found.add(AuditMessages.bracketedKey(value, entry));
          }
        }
      }
    }
  }

  /** The warnings about whole layers: from reading them, and about what they hold in vain. */
  public static void layers(Merged root, List<Diagnostic> found) {
    for (Tree tree : root.resolution().stack().trees()) {
      found.addAll(tree.warnings());
      if (!tree.passedOver().isEmpty()) {
        NearMisses.find(root, tree, found);
      }
      if (root.resolution().settings().placeholders() != null && tree.hasEnvFile()) {
        TextAudit.envFile(root, tree, found);
      }
    }
  }

  private static void removals(Merged list, List<Diagnostic> found) {
    for (Removal removal : list.removals()) {
      if (removal.removed().isEmpty() && removal.fault() == null) {
        found.add(AuditMessages.nothingToRemove(list, removal));
      }
    }
  }

  /** Whether an empty list, written as one and without a tag, is added to a list that has items. */
  private static boolean changesNothing(Merged value, int write) {
    ListNode list = (ListNode) value.written().get(write);
    // A variable is often empty because nothing has set it.
    boolean inAFile =
        list.input().kind() == Input.Kind.PROPERTIES && list.input().spelling() == null;
    return (list.form() == ListNode.Form.ITEMS || inAFile)
        && list.tags().merge() == null
        && write > value.written().size() - value.contributors().size()
        && History.lastFilled(value, write) != null;
  }

  /** An IPv6 address has its own brackets. */
  private static boolean hasSpringBrackets(Entry entry) {
    String key = entry.key();
    return key.startsWith("[")
        && key.endsWith("]")
        && !entry.syntax().isFlat()
        && key.indexOf(':') < 0
        && (key.indexOf('.') > 0 || key.indexOf('/') > 0);
  }

  /** Audits a value that no schema describes, at every depth, placeholders included. */
  public static void deep(Merged value, List<Diagnostic> found) {
    local(value, found);
    if (value.winner() instanceof ScalarNode) {
      try {
        value.text();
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
}
