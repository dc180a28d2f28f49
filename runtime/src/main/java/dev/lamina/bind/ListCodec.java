package dev.lamina.bind;

import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code List} or {@code Set}. The resolver has already dropped a set's repeats. */
final class ListCodec<T, C extends Collection<T>> extends Codec<C> {
  private final Type<T> item;
  private final boolean set;

  ListCodec(Type<T> item, boolean set) {
    this.item = item;
    this.set = set;
  }

  @Override
  String expected() {
    return "a list";
  }

  @Override
  String label() {
    return super.label() + ",...";
  }

  @Override
  boolean readsAbsent() {
    return true;
  }

  @Override
  Type<T> element() {
    return item;
  }

  @Override
  @SuppressWarnings("unchecked") // C is a Set exactly when the flag says so.
  @Nullable C read(Merged value, Findings findings) {
    if (value.isSet() && !(value.winner() instanceof ListNode)) {
      return findings.fail(ValueMessages.invalid(value, expected()));
    }
    int before = findings.failures();
    List<Merged> merged = value.items();
    List<T> items = new ArrayList<>(merged.size());
    for (int i = 0; i < merged.size(); i++) {
      items.add(item.read(merged.get(i), findings));
    }
    if (findings.failures() > before) {
      return null;
    }
    return (C)
        (set
            ? Collections.unmodifiableSet(new LinkedHashSet<>(items))
            : Collections.unmodifiableList(items));
  }

  @Override
  Node write(C value, Node place) {
    List<Node> items = value.stream().map(each -> item.codec.write(each, place)).toList();
    return ListNode.at(place, Tags.NONE, items);
  }

  @Override
  Object identity(C value) {
    Collection<Object> identities = set ? new HashSet<>() : new ArrayList<>();
    for (T each : value) {
      identities.add(item.codec.identity(each));
    }
    return identities;
  }
}
