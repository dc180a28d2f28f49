package dev.lamina.internal.merge;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.SecretNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Every node of a list of layers that is secret under a schema, whether it won or was overridden.
 * They are gathered only when there is something to show.
 */
public final class Secrets {
  private final Set<Node> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<SourceInfo> places = new LinkedHashSet<>();
  private final Set<String> texts =
      new TreeSet<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));
  private final List<SourceInfo> masks;
  private final boolean schemaKnown;

  Secrets(Stack stack, Shape shape) {
    schemaKnown = shape.kind != Shape.Kind.ANY;
    if (shape.holdsSecret()) {
      // Without placeholders, since a fault in one would ask for the secrets again.
      Settings plain =
          new Settings(stack.settings().views(), null, null, stack.settings().bounds());
      Merged place = new Stack(new Tree[0], plain).root(shape);
      for (Tree tree : stack.trees()) {
        gather(place, tree.root());
      }
    }
    masks = List.copyOf(places);
  }

  /**
   * Whether a value must not be shown: by its type, by how code supplied it, or by what its
   * placeholders name.
   */
  public static boolean covers(Merged value) {
    if (isDeclared(value)) {
      return true;
    }
    if (!(value.winner() instanceof ScalarNode scalar)) {
      return false;
    }
    if (scalar.type() == ScalarNode.Type.SECRET || value.context().secrets().holds(scalar)) {
      return true;
    }
    if (scalar.input().kind() == Input.Kind.DEFAULT && scalar.object() != null) {
      return repeatsASecret(value, scalar);
    }
    try {
      return Placeholders.appearIn(value, scalar) && Placeholders.expand(value).secret();
    } catch (ConfigException unresolved) {
      return false;
    }
  }

  /**
   * A default method can read any key of its section, so its result is searched for their secrets.
   */
  private static boolean repeatsASecret(Merged value, ScalarNode result) {
    Merged section = value;
    for (Merged at = value; at != null && isDefault(at); at = at.parent()) {
      section = Objects.requireNonNull(at.parent());
    }
    return !(result.object() instanceof Number || result.object() instanceof Boolean)
        && !value.context().secrets().scrub(result.text(), section).equals(result.text());
  }

  private static boolean isDefault(Merged value) {
    Node top = value.winner();
    return top != null && top.input().kind() == Input.Kind.DEFAULT;
  }

  /**
   * Whether {@link #covers} holds for a value that its type does not mark, here or anywhere inside.
   */
  public static boolean hideIn(Merged value) {
    if (isDeclared(value)) {
      return false;
    }
    return covers(value)
        || value.entries().values().stream().anyMatch(Secrets::hideIn)
        || value.items().stream().anyMatch(Secrets::hideIn);
  }

  /** Whether a key on the way to a value looks secret, where no schema speaks for it. */
  public static boolean suspects(Merged value) {
    for (Merged at = value; at != null && at.shape().kind == Shape.Kind.ANY; at = at.parent()) {
      if (at.key() instanceof String key && SecretNames.looksSecret(key)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the schema makes a value secret. A value that does not fit a shape with secrets in it
   * may be one, misplaced.
   */
  public static boolean isDeclared(Merged value) {
    for (Merged at = value; at != null; at = at.parent()) {
      if (at.shape().secret || (!value.isTypeKey() && misfits(at) && at.shape().holdsSecret())) {
        return true;
      }
    }
    return false;
  }

  private static boolean misfits(Merged value) {
    Node top = value.winner();
    if (value.shape().kind == Shape.Kind.LIST) {
      return top instanceof ScalarNode || top instanceof MapNode;
    }
    return top instanceof ScalarNode
        || top instanceof ListNode
        || (value.shape().choice != null && top != null && value.section() == null);
  }

  /** An alias repeats a secret's node, or a tagged copy of it, under another key. */
  private boolean holds(Node node) {
    return !nodes.isEmpty() && (nodes.contains(node) || places.contains(node.source()));
  }

  Diagnostic mask(Diagnostic diagnostic) {
    return schemaKnown ? diagnostic.withSecrets(masks) : diagnostic;
  }

  /** Text from the app's own code, such as an exception's message, without any secret in it. */
  public String scrub(String text, Merged about) {
    Set<String> known = new LinkedHashSet<>();
    revealed(about, known);
    known.addAll(texts);
    String scrubbed = text;
    for (String secret : known) {
      scrubbed = secret.isBlank() ? scrubbed : scrubbed.replace(secret.strip(), SecretNames.MASK);
    }
    return scrubbed;
  }

  /**
   * Secrets as getters see them, which placeholders may have brought in from outside the layers.
   */
  private static void revealed(Merged value, Set<String> known) {
    if (value.winner() instanceof ScalarNode && covers(value)) {
      try {
        known.add(value.text());
      } catch (ConfigException unresolved) {
        // No getter has seen it either.
      }
    }
    value.entries().values().forEach(child -> revealed(child, known));
    value.items().forEach(child -> revealed(child, known));
  }

  /** Follows one layer's node down the schema, at the place of an empty value. */
  private void gather(Merged place, Node written) {
    if (written instanceof StackedNode || written instanceof InvalidNode) {
      inside(written).forEach(node -> gather(place, node));
      return;
    }
    Merged value = place.only(written);
    Shape shape = value.shape();
    if (shape.secret
        || (shape.choice == null ? misfits(value) : !(value.winner() instanceof MapNode))) {
      addAll(written);
    } else if (value.winner() instanceof ListNode list) {
      list.items().forEach(item -> gatherChild(value, shape.element(), item));
    } else if (value.winner() instanceof MapNode && shape.kind == Shape.Kind.MAP) {
      for (Merged child : value.entries().values()) {
        for (int i = 0; i < child.writes(); i++) {
          gatherChild(value, shape.element(), child.write(i));
        }
      }
    } else if (value.winner() instanceof MapNode map) {
      shape.sections().forEach(section -> gatherFields(value, section, Slots.of(map, section)));
    }
  }

  private void gatherFields(Merged value, SectionShape section, Slots slots) {
    for (Field field : slots.order()) {
      gatherChild(value, field.shape(), Objects.requireNonNull(slots.entry(field.index())).value());
    }
    for (Slots.Note note : slots.notes()) {
      if (note.field() == null && KeyHints.mayMeanSecret(value.shape(), section, note.entry())) {
        addAll(note.entry().value());
      }
    }
  }

  private void gatherChild(Merged parent, Shape shape, Node node) {
    if (shape.holdsSecret()) {
      gather(parent.child("", shape), node);
    }
  }

  private void addAll(Node node) {
    if (node instanceof ScalarNode scalar && nodes.add(node)) {
      texts.add(scalar.text());
      if (node.end() > node.start()) {
        places.add(node.source());
      }
    }
    inside(node).forEach(this::addAll);
  }

  /** A copy of a node that was worked out from a secret, with each scalar marked as one. */
  public static Node mark(Node node) {
    if (node instanceof ScalarNode scalar) {
      return new ScalarNode(
          node.input(),
          node.start(),
          node.end(),
          node.tags(),
          scalar.text(),
          ScalarNode.Type.SECRET,
          scalar.object());
    } else if (node instanceof ListNode list) {
      return new ListNode(
          node.input(),
          node.start(),
          node.end(),
          list.items().stream().map(Secrets::mark).toList());
    } else if (node instanceof MapNode map) {
      return new MapNode(
          node.input(),
          node.start(),
          node.end(),
          map.entries().stream().map(entry -> entry.withValue(mark(entry.value()))).toList());
    }
    return node;
  }

  static List<Node> inside(Node node) {
    if (node instanceof MapNode map) {
      List<Node> values = new ArrayList<>();
      for (Entry entry : map.entries()) {
        values.add(entry.value());
      }
      return values;
    }
    if (node instanceof StackedNode stacked) {
      return stacked.nodes();
    }
    if (node instanceof InvalidNode invalid) {
      return invalid.candidates();
    }
    return node instanceof ListNode list ? list.items() : List.of();
  }
}
