package dev.lamina.bind;

import dev.lamina.Layer;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a typed layer has set in one section so far. A generated class wraps it, with a setter for
 * each getter. Below, {@code setters} is that class's constructor, and {@code values} is the app's
 * lambda.
 */
public final class Draft {
  private final Node place;
  private final Tags tags;
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  /** It goes on from what an earlier call wrote, if that is a map. */
  private Draft(Node place, @Nullable Node earlier) {
    this.place = place;
    this.tags = earlier == null ? Tags.NONE : earlier.tags();
    if (earlier instanceof MapNode map) {
      map.entries().forEach(entry -> nodes.put(entry.key(), entry.value()));
    }
  }

  /** The layer of what the lambda sets, under the root's prefix. */
  public static <S> Layer layer(
      String name, SectionType<?> root, Function<Draft, S> setters, Consumer<S> values) {
    Objects.requireNonNull(name, "a layer needs a name");
    SourceInfo source = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, name);
    Node place = MapNode.empty(new Input(name, Input.Kind.CODE, source, null));
    Node node = new Draft(place, null).filled("layer", setters, values);
    node = DraftValues.finish(node, Shape.section(root.shape()));
    List<String> prefix = KeyPath.keys(root.prefix());
    for (int i = prefix.size() - 1; i >= 0; i--) {
      node = MapNode.at(place, Tags.NONE, List.of(Entry.at(place, prefix.get(i), node)));
    }
    return Layer.of(name, Map.of("", node));
  }

  /** Replaces a key's value. It comes without the getter's {@code Optional} or {@code Secret}. */
  public void set(Property<?> property, Object value) {
    nodes.put(property.key, DraftValues.write(property, value, place));
  }

  /** Sets keys of the section or sealed type that a key holds. */
  public <S> void section(Property<?> property, Function<Draft, S> setters, Consumer<S> values) {
    nodes.put(property.key, inner(property.key).filled(property.javaName, setters, values));
  }

  /** Adds a section to a list, which replaces the inherited one. */
  public <S> void item(Property<?> property, Function<Draft, S> setters, Consumer<S> values) {
    Node item = new Draft(place, null).filled(property.javaName, setters, values);
    List<Node> items = new ArrayList<>(nodes.getOrDefault(property.key, place).children());
    items.add(item);
    nodes.put(property.key, ListNode.at(place, DraftValues.REPLACES, items));
  }

  /** Sets keys of one section in a map. */
  public <S> void entry(
      Property<?> property, Object key, Function<Draft, S> setters, Consumer<S> values) {
    String text = DraftValues.key(property, key);
    Draft map = inner(property.key);
    map.nodes.put(text, map.inner(text).filled(property.javaName, setters, values));
    nodes.put(property.key, map.node());
  }

  /** Chooses a subtype, and sets its keys. Those of another subtype are dropped. */
  public <S> void subtype(String name, Function<Draft, S> setters, Consumer<S> values) {
    if (!(nodes.get(TypeKey.NAME) instanceof ScalarNode chosen && chosen.text().equals(name))) {
      nodes.clear();
      nodes.put(TypeKey.NAME, Codec.scalar(name, name, place));
    }
    filled(name, setters, values);
  }

  private Draft inner(String key) {
    return new Draft(place, nodes.get(key));
  }

  private <S> Node filled(String caller, Function<Draft, S> setters, Consumer<S> values) {
    Objects.requireNonNull(values, caller + "(...) was given null for its lambda");
    values.accept(setters.apply(this));
    return node();
  }

  private Node node() {
    List<Entry> entries = new ArrayList<>();
    nodes.forEach((key, value) -> entries.add(Entry.at(place, key, value)));
    return MapNode.at(place, tags, entries);
  }
}
