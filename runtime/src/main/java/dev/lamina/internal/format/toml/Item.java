package dev.lamina.internal.format.toml;

import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value as the file defines it, before any {@code <<} is applied. It holds its own key, since a
 * file at the node limit has to fit a small heap.
 */
abstract sealed class Item permits Item.Scalar, Item.Array, Table {
  /** Null for the root. */
  @Nullable Item parent;

  /** Without its tag. Empty for an item that has no key, whose key span is empty too. */
  String key = "";

  int keyStart;
  int keyEnd;
  Tags tags = Tags.NONE;
  int start;
  int end;

  Item(int start, int end) {
    this.start = start;
    this.end = end;
  }

  /** Where a key is written several times, the place to keep is the one with its tag. */
  final void writtenAs(Key written) {
    key = written.name();
    keyStart = written.start();
    keyEnd = written.end();
    tags = written.tags();
  }

  /** False for the root, an array's item and the inline source of a {@code <<}. */
  final boolean hasKey() {
    return keyEnd > keyStart;
  }

  /** Whether this is the other item, or lies inside it. */
  final boolean isWithin(Item other) {
    for (Item item = this; item != null; item = item.parent) {
      if (item == other) {
        return true;
      }
    }
    return false;
  }

  /** A string, number, boolean or date. */
  static final class Scalar extends Item {
    final ScalarNode.Type type;

    /** Null unless this is a string that differs from what stands between its outer quotes. */
    private final @Nullable String decoded;

    Scalar(int start, int end, ScalarNode.Type type, @Nullable String decoded) {
      super(start, end);
      this.type = type;
      this.decoded = decoded;
    }

    String text(String file) {
      int quote = type == ScalarNode.Type.STRING ? 1 : 0;
      return decoded != null ? decoded : file.substring(start + quote, end - quote);
    }
  }

  /** An array in brackets, or one made by {@code [[headers]]}. */
  static final class Array extends Item {
    final List<Item> items = new ArrayList<>(0);
    final boolean ofHeaders;

    Array(int start, int end, boolean ofHeaders) {
      super(start, end);
      this.ofHeaders = ofHeaders;
    }

    void add(Item item) {
      item.parent = this;
      items.add(item);
    }
  }
}
