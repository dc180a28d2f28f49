package dev.lamina.internal.merge;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.keys.Coercion;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Memo;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagMessages;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The value at one path: the nodes that layers wrote there, lowest first. Those from {@code live}
 * on contribute, and those before were overridden. Nothing below is touched until it is asked for.
 *
 * <p>The code that creates one adds all its nodes before handing it out; it does not change
 * afterwards. Threads may race on its caches, which hold equal, safely published results.
 */
public final class Merged {
  /** Not -1, which a view may ask a list for. */
  static final int NO_ITEM = Integer.MIN_VALUE;

  private final Resolution resolution;
  private final @Nullable Merged parent;

  /** Empty for the root and for the items of a list. */
  private final String key;

  /** The place in the parent list, or {@link #NO_ITEM}. */
  private final int index;

  private final Shape shape;
  private final int depth;
  private Node[] nodes;
  private int count;
  private int live;
  private Rule rule = Rule.FIRST;
  private @Nullable Entry entry;

  /** What a merger was given, if the top node is its result. */
  private @Nullable List<Merged> parts;

  private @Nullable Children children;
  private @Nullable Memo memo;
  private boolean takesUntaggedMaps;

  Merged(
      Resolution resolution,
      @Nullable Merged parent,
      String key,
      int index,
      Shape shape,
      int capacity) {
    this.index = index;
    this.resolution = resolution;
    this.parent = parent;
    this.key = key;
    this.shape = shape;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.nodes = new Node[capacity];
  }

  public Merged child(String childKey, Shape childShape) {
    return new Merged(resolution, this, childKey, NO_ITEM, childShape, 1);
  }

  public Merged item(int itemIndex, Shape itemShape) {
    return new Merged(resolution, this, "", itemIndex, itemShape, 1);
  }

  /** An empty value at the same place. */
  Merged sibling() {
    Merged sibling = new Merged(resolution, parent, key, index, shape, 1);
    sibling.entry = entry;
    return sibling;
  }

  /** Fills an empty value at another place with the same nodes. */
  Merged copyTo(Merged copy) {
    written().forEach(copy::add);
    return copy;
  }

  /** This map with another beneath it, unless its lowest live write discards what lies below. */
  Merged over(Merged defaults) {
    Merged both = sibling();
    discarded().forEach(node -> both.push(node, Rule.FIRST));
    for (int i = defaults.live; i < defaults.count; i++) {
      both.push(defaults.nodes[i], i == defaults.live ? Rule.FIRST : Rule.MAPS_MERGE);
    }
    Rule joint = Rule.decide(both, nodes[live]);
    // A shallow map replaces the entries of lower layers, which these defaults are not.
    if (joint.discards() && joint != Rule.SHALLOW_PARENT) {
      return this;
    }
    contributors().forEach(node -> both.push(node, Rule.MAPS_MERGE));
    both.rule = rule == Rule.FIRST ? Rule.ENTRY_DEFAULTS : rule;
    return both;
  }

  /** The same place, with just this node. */
  public Merged only(Node node) {
    Merged only = sibling();
    only.add(node);
    return only;
  }

  void add(Entry written) {
    entry = written;
    add(written.value());
  }

  void add(Node written) {
    if (written.isStacked()) {
      for (Node node : written.children()) {
        add(node);
      }
      return;
    }
    Node node = parent == null ? written : Coercion.coerce(written, shape, winner());
    if (shape.kind() == Shape.Kind.LIST
        && node instanceof ScalarNode scalar
        // Flattening goes without placeholders, and must keep the list that they will remove from.
        && (resolution.settings().placeholders() != null || node.tags().removes())
        && PlaceholderSyntax.isWhole(scalar.text())) {
      node = ListNode.ofText(node, new Tags(node.tags().merge(), null), List.of(node));
    }
    // Readers limit what is written, but dotted keys and shorthands nest further.
    if (!(node instanceof ScalarNode) && depth > resolution.settings().bounds().depth()) {
      node = InvalidNode.of(MergeMessages.tooDeep(this, node), written);
    }
    if (!isItem()
        && (node.tags().removes() || node instanceof ListNode)
        && Rule.removesNoList(this, node)) {
      node = InvalidNode.of(TagMessages.removesNoList(node.source()), written);
    }
    push(node, Rule.decide(this, node));
  }

  private void push(Node node, Rule decided) {
    if (count == nodes.length) {
      nodes = Arrays.copyOf(nodes, count * 2 + 1);
    }
    rule = decided;
    live = decided.adds ? live : count;
    nodes[count++] = node;
  }

  public Resolution resolution() {
    return resolution;
  }

  public @Nullable Merged parent() {
    return parent;
  }

  /** Whether this is the root of the schema, which a prefix moves down. */
  public boolean isTop() {
    return parent == null || parent.shape.isPrefix();
  }

  public String key() {
    return key;
  }

  public boolean isItem() {
    return index != NO_ITEM;
  }

  public Shape shape() {
    return shape;
  }

  /** What decided between the two highest layers that wrote here. */
  public Rule rule() {
    return parts != null ? Rule.FOLD : rule;
  }

  /** The highest layer's key for this value. */
  public @Nullable Entry entry() {
    return entry;
  }

  /** The highest node, or null if no layer wrote here. */
  public @Nullable Node winner() {
    return count == 0 ? null : nodes[count - 1];
  }

  /** Whether there is a value other than null. */
  public boolean isSet() {
    return count > 0 && !(nodes[count - 1] instanceof NullNode);
  }

  /** Whether all that layers wrote at this very path still counts. */
  public boolean discardsNothing() {
    return live == 0;
  }

  /**
   * Whether {@link Audit} could find anything here. A lone scalar, the usual case, is spared it.
   */
  public boolean needsAudit() {
    return count > 1 || (count == 1 && !(nodes[0] instanceof ScalarNode));
  }

  /** Every node at this path, lowest first. */
  public List<Node> written() {
    return range(0, count);
  }

  /** The nodes that make up the value. */
  public List<Node> contributors() {
    return range(live, count);
  }

  /** The nodes at this path that a higher one discarded. */
  List<Node> discarded() {
    return range(0, live);
  }

  private List<Node> range(int from, int to) {
    return Arrays.asList(Arrays.copyOfRange(nodes, from, to));
  }

  /** The values that a merger combined into this one; empty if none did. */
  public List<Merged> parts() {
    return parts == null ? List.of() : parts;
  }

  /** Such as {@code servers[0].port}; empty for the root. */
  public String path() {
    return parent == null ? "" : KeyPath.append(parent.path(), step());
  }

  public KeyPath.Step step() {
    return new KeyPath.Step(isItem() ? null : key, index);
  }

  /** The text of a scalar, with placeholders expanded. */
  public String text() {
    Expander.Expanded expanded = expanded();
    return expanded != null ? expanded.text() : ((ScalarNode) nodes[count - 1]).text();
  }

  /** Null unless this is a scalar with placeholders in force. */
  public Expander.@Nullable Expanded expanded() {
    Expander placeholders = resolution.settings().placeholders();
    return placeholders != null && placeholders.appliesTo(this) ? placeholders.expand(this) : null;
  }

  /** The meaning of this value's text: by its tag, else by its getter's annotation. */
  public @Nullable Interpretation interpretation() {
    Interpretation meaning = count == 0 ? null : nodes[count - 1].tags().interpretation();
    for (Merged at = this; meaning == null && at != null; at = at.parent) {
      if (at != this && (at.shape.section() != null || at.shape.choice() != null)) {
        break;
      }
      meaning = at.shape.interpretation();
    }
    return meaning;
  }

  /** The section that stands here; for a sealed type, the one chosen. */
  public @Nullable SectionShape section() {
    return shape.choice() == null ? shape.section() : subtypeNamedBy(typeKey());
  }

  /** The subtype that a {@code type} key selects, or null if it selects none. */
  @Nullable SectionShape subtypeNamedBy(Merged type) {
    try {
      return type.winner() instanceof ScalarNode
          ? Objects.requireNonNull(shape.choice()).named(type.text())
          : null;
    } catch (ConfigException unresolvedPlaceholder) {
      // Reading the type key itself reports it.
      return null;
    }
  }

  /** The key that chooses a sealed type's subtype. */
  public Merged typeKey() {
    Merged type = child(TypeKey.NAME, Shape.TEXT);
    for (int i = live; i < count; i++) {
      Entry named = TypeKey.entryIn(nodes[i]);
      if (named != null) {
        type.add(named);
      }
    }
    return type;
  }

  public boolean isTypeKey() {
    return parent != null && parent.shape.choice() != null && key.equals(TypeKey.NAME);
  }

  /** One key of the section that stands here. */
  public Merged field(SectionShape section, int index) {
    Field field = section.fields().get(index);
    Merged value = new Merged(resolution, this, field.key(), NO_ITEM, field.shape(), 2);
    for (int i = live; i < count; i++) {
      Entry written =
          nodes[i] instanceof MapNode map ? FieldIndex.of(map, section).entry(index) : null;
      if (written != null) {
        value.add(written);
      }
    }
    if (value.shape.folds() && value.rule.adds) {
      value.fold();
    }
    return value.unsetIfEmpty();
  }

  /** A placeholder that comes to nothing is a null, where empty text would be no value. */
  Merged unsetIfEmpty() {
    Expander placeholders = resolution.settings().placeholders();
    if (placeholders != null && shape.refusesEmpty() && placeholders.comesToNothing(this)) {
      push(NullNode.at(nodes[count - 1]), Rule.EMPTY_PLACEHOLDER);
    }
    return this;
  }

  private void fold() {
    parts = Folds.parts(this);
    push(Objects.requireNonNull(shape.semantics()).fold(parts), Rule.LATER_SCALAR);
  }

  /** Whether a further layer's map simply merges into the section here, key by key. */
  public boolean takes(Node map) {
    boolean untagged = map instanceof MapNode && map.tags().isEmpty();
    if (untagged && takesUntaggedMaps) {
      return true;
    }
    Rule decided = Rule.decide(this, map);
    boolean takes = !decided.discards() && decided != Rule.FOLD;
    if (takes && untagged && !Rule.readsKeys(shape)) {
      takesUntaggedMaps = true;
    }
    return takes;
  }

  /** As {@link #takes}, for the maps that a further layer has here and along the prefix above. */
  public boolean takes(List<Node> fromRoot) {
    return takes(fromRoot.get(depth))
        && (parent == null || (winner() instanceof MapNode && parent.takes(fromRoot)));
  }

  /**
   * What {@link #field} would find as the winner if layers wrote nothing but scalars there, and
   * else null. Most keys are such, and are spared a value of their own.
   */
  public @Nullable Node lastScalar(SectionShape section, int index) {
    Node last = null;
    for (int i = live; i < count; i++) {
      Entry written =
          nodes[i] instanceof MapNode map ? FieldIndex.of(map, section).entry(index) : null;
      if (written != null) {
        last = written.value();
        if (!(last instanceof ScalarNode) || last.tags().removes()) {
          return null;
        }
      }
    }
    return last;
  }

  /** The entries of a map or section, nulls too, in the order of their first appearance. */
  public Map<String, Merged> entries() {
    return children().entries();
  }

  /** The items of a list. */
  public List<Merged> items() {
    return children().items();
  }

  /** What {@code !remove} did to a list. */
  public List<Removal> removals() {
    return children().removals();
  }

  /**
   * The entry that {@code @EntryDefaults} names, if a layer wrote it. It is not among the entries.
   */
  public @Nullable Merged entryDefaults() {
    return children().defaults();
  }

  /** The value one step down. If there is none, it is one that is not set. */
  public Merged get(KeyPath.Step step) {
    return step.key() != null ? get(step.key()) : get(step.index());
  }

  public Merged get(int at) {
    return at >= 0 && at < items().size() ? items().get(at) : item(at, shape.element());
  }

  public Merged get(String name) {
    SectionShape section = section();
    Field field = section == null ? null : section.find(name);
    if (section == null || field == null) {
      Merged found = entries().get(name);
      return found != null ? found : child(name, shape.element());
    }
    Merged found = memo().get(field, Merged.class);
    if (found == null) {
      found = field(section, field.index());
      memo().put(field, found);
    }
    return found;
  }

  Memo memo() {
    Memo known = memo;
    if (known == null) {
      known = new Memo();
      memo = known;
    }
    return known;
  }

  private Children children() {
    Children known = children;
    if (known == null) {
      Node top = winner();
      List<Removal> removals = top instanceof ListNode ? new ArrayList<>(0) : List.of();
      Map<String, Merged> entries = top instanceof MapNode ? MapMerge.entries(this) : Map.of();
      Merged defaults =
          top instanceof MapNode && shape.policy().entryDefaults() != null
              ? EntryDefaults.apply(this, entries)
              : null;
      known =
          new Children(
              entries,
              defaults,
              top instanceof ListNode ? ListMerge.items(this, removals) : List.of(),
              removals);
      children = known;
    }
    return known;
  }

  private record Children(
      Map<String, Merged> entries,
      @Nullable Merged defaults,
      List<Merged> items,
      List<Removal> removals) {}
}
