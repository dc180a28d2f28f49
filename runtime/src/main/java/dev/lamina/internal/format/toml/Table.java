package dev.lamina.internal.format.toml;

import dev.lamina.internal.tree.MapNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table with the keys and the {@code <<} lines that were written for it. */
final class Table extends Item {
  /** How a table came to be, which decides what may still add to it. */
  enum Form {
    /** The root, or a table with a header of its own. */
    HEADER,
    /** So far only a part of longer headers. */
    IMPLIED,
    DOTTED,
    INLINE
  }

  /** Up to this size, searching is as quick as hashing and takes no memory. */
  private static final int UNINDEXED = 8;

  final List<Item> members = new ArrayList<>(0);
  List<MergeLine> merges = List.of();
  Form form;

  /** Whether this is there to feed {@code <<}. */
  boolean template;

  /** What the {@code <<} lines give, once that is known. */
  @Nullable MapNode inherited;

  /** The finished table, once it is built. */
  @Nullable MapNode node;

  private @Nullable Map<String, Item> index;

  Table(int start, int end, Form form) {
    super(start, end);
    this.form = form;
  }

  @Nullable Item get(String name) {
    if (index != null) {
      return index.get(name);
    }
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).key.equals(name)) {
        return members.get(i);
      }
    }
    return null;
  }

  void add(Item member) {
    members.add(member);
    if (index != null) {
      index.put(member.key, member);
    } else if (members.size() > UNINDEXED) {
      index = new HashMap<>();
      for (Item each : members) {
        index.put(each.key, each);
      }
    }
  }

  void add(MergeLine line) {
    if (merges.isEmpty()) {
      merges = new ArrayList<>(1);
    }
    merges.add(line);
  }

  /** Frees memory, once no more keys will be looked up. */
  void dropIndex() {
    index = null;
  }
}
