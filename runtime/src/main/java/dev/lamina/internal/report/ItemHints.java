package dev.lamina.internal.report;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import java.util.Objects;

/**
 * A file that writes {@code hosts[0]} starts a list of its own, which follows the inherited items.
 * Its author counts from that 0, and may have meant the first inherited item.
 */
final class ItemHints {
  private ItemHints() {}

  /** A value's path, with each index that a key spelled out as it was spelled. */
  static String pathAsWritten(Merged value) {
    Merged parent = value.parent();
    if (parent == null) {
      return "";
    }
    int written = writtenIndex(value);
    return KeyPath.append(
        pathAsWritten(parent), written < 0 ? value.step() : new KeyPath.Step(null, written));
  }

  static Diagnostic indexAsWritten(Diagnostic error, Merged value) {
    return pathAsWritten(value).equals(value.path())
        ? error
        : error.withDetail(
            "it is " + value.path() + " once it is added to the items of lower layers");
  }

  /** Explains a value that is missing from an item which such a key began. */
  static Diagnostic beganAnItem(Diagnostic error, Merged missing) {
    for (Merged item = missing; item != null; item = item.parent()) {
      if (writtenIndex(item) >= 0) {
        String list = Objects.requireNonNull(item.parent()).path();
        return error
            .withDetail(
                list
                    + "["
                    + writtenIndex(item)
                    + "] in "
                    + item.written().get(0).input().layer()
                    + " began a new item, since lists concatenate")
            .withDetail(
                "to change the inherited item, "
                    + (item.written().get(0).input().spelling() == null
                        ? "set this key in a variable or an argument, or "
                        : "")
                    + "have the schema merge items with @Concat(by = ...); "
                    + list
                    + "!prefer[0] replaces the list");
      }
    }
    return error;
  }

  /** The index in an item's key, if that is not its index in the merged list; else -1. */
  private static int writtenIndex(Merged item) {
    if (!item.isItem() || item.winner() == null) {
      return -1;
    }
    Node first = item.written().get(0);
    for (Node layer : Objects.requireNonNull(item.parent()).contributors()) {
      if (layer instanceof ListNode list
          && list.form() == ListNode.Form.KEYS
          && list.indexes() == null) {
        for (int i = 0; i < list.items().size(); i++) {
          Node node = list.items().get(i);
          if (node.start() == first.start() && node.input().equals(first.input())) {
            return i == item.step().index() ? -1 : i;
          }
        }
      }
    }
    return -1;
  }
}
