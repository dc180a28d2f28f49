package dev.lamina.internal.secret;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.keys.FieldIndex;
import dev.lamina.internal.keys.KeyHints;
import dev.lamina.internal.keys.PathSelection;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.merge.LayerStack;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.Resolution;
import dev.lamina.internal.merge.Settings;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.DiagnosticCode;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every node of a list of layers that is secret under a schema, whether it won or was overridden.
 * They are gathered only when there is something to show.
 */
final class SecretIndex {
  private final Set<Node> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Node> parts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<SourceInfo> places = new HashSet<>();
  private final HiddenText hidden = new HiddenText();
  private final NavigableSet<String> texts = new TreeSet<>();
  private final Set<String> secretKeys = new HashSet<>();
  private final Set<String> feeders = new HashSet<>();

  /** The texts of secrets whose placeholders have yet to be followed. */
  private final Deque<String> unfollowed = new ArrayDeque<>();

  private final boolean schemaKnown;
  private final boolean schemaHasSecrets;

  static SecretIndex of(Merged value) {
    Resolution all = value.resolution();
    return all.memo().once(SecretIndex.class, () -> new SecretIndex(all.stack(), all.shape()));
  }

  private SecretIndex(LayerStack stack, Shape shape) {
    schemaKnown = shape.kind() != Shape.Kind.ANY;
    schemaHasSecrets = shape.holdsSecret();
    if (schemaHasSecrets) {
      addSecretKeys(shape, new HashSet<>());
      // Without placeholders, since a fault in one would ask for the secrets again.
      Settings plain = new Settings(null, null, stack.settings().bounds());
      Merged place = new LayerStack(new Tree[0], plain).root(shape);
      for (Tree tree : stack.trees()) {
        gather(place, tree.root());
      }
      if (stack.settings().placeholders() != null) {
        addFeeders(stack.trees());
      }
    } else if (!schemaKnown && stack.settings().placeholders() != null) {
      Stream.of(stack.trees()).forEach(tree -> followSuspects(tree.root()));
      addFeeders(stack.trees());
    }
  }

  /** With no schema, the variables of a key that looks secret count as feeding one. */
  private void followSuspects(Node node) {
    if (node instanceof MapNode map) {
      map.entries().stream()
          .filter(entry -> SecretNames.looksSecret(entry.key()))
          .forEach(entry -> followPart(entry.value()));
    }
    node.children().forEach(this::followSuspects);
  }

  /** Whether a variable or key goes into a secret, which makes it secret wherever it is used. */
  boolean feedsASecret(String name) {
    return feeders.contains(name);
  }

  /**
   * Follows the placeholders in secrets to the variables and keys that they name. A key counts only
   * if it is all of a secret: one in a part of it, such as a host, is declared for what it is.
   */
  private void addFeeders(Tree[] layers) {
    Map<String, List<Node>> variables = new HashMap<>();
    for (Tree layer : layers) {
      layer
          .variables()
          .forEach(
              variable ->
                  variables
                      .computeIfAbsent(variable.input().spelling(), name -> new ArrayList<>())
                      .add(variable.value()));
    }
    for (String text = unfollowed.poll(); text != null; text = unfollowed.poll()) {
      for (PlaceholderSyntax placeholder : PlaceholderSyntax.allIn(text)) {
        String name = placeholder.name();
        feeders.add(name);
        if (!placeholder.fallback().isBlank()) {
          texts.add(placeholder.fallback().strip());
        }
        variables.getOrDefault(name, List.of()).forEach(this::addAll);
        if (!KeyNames.isVariable(name)) {
          followKey(name, PlaceholderSyntax.isWhole(text), layers);
        }
      }
    }
  }

  private void followKey(String name, boolean isAllOfASecret, Tree[] layers) {
    // An item is found by way of its whole list.
    List<String> path = List.of(name.replaceFirst("\\[\\d.*", "").split("\\.", -1));
    for (Tree layer : layers) {
      Node key = PathSelection.select(layer.root(), path);
      if (isAllOfASecret) {
        addAll(key);
      } else {
        followPart(key);
      }
    }
  }

  /** A key in a part of a secret is none itself, but the variables that go into it are. */
  private void followPart(Node key) {
    if (key instanceof ScalarNode scalar && parts.add(key)) {
      // With a space, so that it never counts as all of a secret.
      unfollowed.add(scalar.text() + " ");
    }
    key.children().forEach(this::followPart);
  }

  /** The variables that a source has put into a text, going by what its author wrote. */
  private static Stream<String> variablesIn(ScalarNode expanded) {
    return PlaceholderSyntax.allIn(expanded.source().text().replace("${?", "${")).stream()
        .map(PlaceholderSyntax::name)
        .filter(KeyNames::isVariable);
  }

  /**
   * An alias repeats a secret's node, or a tagged copy of it, under another key. A source that
   * expands its own placeholders repeats the text, or a variable that went into it.
   */
  boolean holds(ScalarNode node) {
    return !nodes.isEmpty()
        && (nodes.contains(node)
            || places.contains(node.source())
            || (node.type() == ScalarNode.Type.EXPANDED
                && (variablesIn(node).anyMatch(feeders::contains)
                    || texts.stream()
                        .anyMatch(text -> !text.isEmpty() && node.text().contains(text)))));
  }

  /** A diagnostic that knows the secrets which its snippets could show. */
  Diagnostic mask(Diagnostic diagnostic) {
    if (!schemaKnown) {
      return diagnostic;
    }
    // A repeated key in properties or .env drops the earlier value from the tree, so the index
    // cannot know whether it was secret. Hide it in any case.
    boolean dropped =
        schemaHasSecrets
            && diagnostic.severity() == Diagnostic.Severity.WARNING
            && diagnostic.code().equals(DiagnosticCode.DUPLICATE_KEY.id());
    List<SourceInfo> near = new ArrayList<>();
    for (SourceInfo shown : HiddenText.shownBy(diagnostic)) {
      hidden.addNear(shown, dropped, feeders, near);
      HiddenText.addValuesOf(secretKeys, shown, near);
    }
    return diagnostic.withSecrets(near);
  }

  /** The text of each secret, as written. */
  NavigableSet<String> texts() {
    return texts;
  }

  /** Follows one layer's node down the schema, at the place of an empty value. */
  private void gather(Merged place, Node written) {
    if (written instanceof StackedNode || written instanceof InvalidNode) {
      written.children().forEach(node -> gather(place, node));
      return;
    }
    Merged value = place.only(written);
    Shape shape = value.shape();
    Node top = value.winner();
    boolean misfits =
        top instanceof InvalidNode
            || (shape.choice() == null ? Secrets.misfits(value) : !(top instanceof MapNode));
    if (shape.isSecret() || (misfits && shape.holdsSecret())) {
      addAll(written);
      // A password in braces reads as a map, and is then its key.
      if (shape.isScalar() && top instanceof MapNode) {
        hidden.hide(written.source());
      }
    } else if (top instanceof ListNode list) {
      list.items().forEach(item -> gatherChild(value, shape.element(), null, item));
    } else if (top instanceof MapNode && shape.kind() == Shape.Kind.MAP) {
      for (Merged child :
          Stream.concat(value.entries().values().stream(), Stream.ofNullable(value.entryDefaults()))
              .toList()) {
        child.written().forEach(node -> gatherChild(value, shape.element(), child.entry(), node));
      }
    } else if (top instanceof MapNode map) {
      shape
          .sections()
          .forEach(section -> gatherFields(value, section, FieldIndex.of(map, section)));
      if (shape.isPrefix()) {
        hideMisplaced(map, "");
      }
    }
  }

  private void gatherFields(Merged value, SectionShape section, FieldIndex keys) {
    for (Field field : keys.order()) {
      Entry entry = Objects.requireNonNull(keys.entry(field.index()));
      gatherChild(value, field.shape(), entry, entry.value());
    }
    for (FieldIndex.Note note : keys.notes()) {
      if (note.field() == null && mayMeanSecret(value.shape(), section, note.entry())) {
        hidden.hideMisread(note.entry().source());
        addAll(note.entry().value());
      } else if (note.field() == null) {
        hideMisplaced(note.entry().value(), note.entry().key());
      }
    }
  }

  private void gatherChild(Merged parent, Shape shape, @Nullable Entry entry, Node node) {
    if (shape.isSecret()) {
      hidden.hideMisread(entry != null ? entry.source() : HiddenText.lineStart(node));
    }
    if (shape.holdsSections() || shape.holdsSecret()) {
      gather(parent.child("", shape), node);
    }
  }

  private void addSecretKeys(Shape shape, Set<SectionShape> seen) {
    if (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.MAP) {
      addSecretKeys(shape.element(), seen);
    }
    for (SectionShape section : shape.sections()) {
      for (Field field : seen.add(section) ? section.fields() : List.<Field>of()) {
        if (field.shape().isSecret() || field.shape().element().isSecret()) {
          secretKeys.add(KeyNames.relaxed(field.key()));
          unfollowed.add(Objects.requireNonNullElse(field.defaultText(), ""));
        }
        addSecretKeys(field.shape(), seen);
      }
    }
  }

  /** Under a key that the schema lacks, hides what has the name of a secret elsewhere in it. */
  private void hideMisplaced(Node node, String key) {
    boolean named = secretKeys.stream().anyMatch(KeyNames.relaxed(key)::contains);
    if (named && node instanceof ScalarNode) {
      hidden.hide(node.source());
    } else if (!named && node instanceof MapNode map) {
      map.entries().forEach(entry -> hideMisplaced(entry.value(), entry.key()));
    } else {
      node.children().forEach(child -> hideMisplaced(child, key));
    }
  }

  private void addAll(Node node) {
    if (node instanceof ScalarNode scalar && nodes.add(node)) {
      texts.add(scalar.text().strip());
      if (node.input().kind().isExpandable()) {
        unfollowed.add(scalar.text());
      }
      if (node.input().kind() == Input.Kind.ENVIRONMENT && node.input().spelling() != null) {
        feeders.add(node.input().spelling());
      } else if (scalar.type() == ScalarNode.Type.EXPANDED) {
        variablesIn(scalar).forEach(feeders::add);
      }
      if (node.end() > node.start()) {
        places.add(node.source());
        hidden.hide(node.source());
      }
    }
    node.children().forEach(this::addAll);
  }

  /**
   * Whether the value of an unknown key should be masked although its name does not look secret.
   */
  private static boolean mayMeanSecret(Shape shape, SectionShape section, Entry entry) {
    if (shape.choice() != null
        && (TypeKey.matches(entry.key())
            || shape.sections().stream().anyMatch(other -> other.find(entry.key()) != null))) {
      return false;
    }
    KeyHints.Meant meant = KeyHints.meant(section, entry);
    return meant != null && meant.shape().holdsSecret();
  }
}
