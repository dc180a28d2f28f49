package dev.lamina.hocon;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.hocon.Outline.Block;
import dev.lamina.hocon.Outline.Expression;
import dev.lamina.hocon.Outline.Field;
import dev.lamina.hocon.Outline.Items;
import dev.lamina.hocon.Outline.Piece;
import dev.lamina.hocon.Outline.Reference;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows substitutions through the outlines, to find where each value was written and how large it
 * will be. Lightbend Config has no hook for either: it would fill the heap before it returned.
 */
final class Tracer {
  private final Trace.Mapping root;
  private final Variables variables;
  private final Budget budget;
  private final Map<Expression, Optional<Trace>> traced = new HashMap<>();
  private final Set<Expression> tracing = new HashSet<>();
  private final Set<Field> enclosing = new HashSet<>();
  private final List<Reference> unresolved = new ArrayList<>();

  Tracer(Outline outermost, Variables variables, Budget budget) {
    this.root = mapping(outermost.root);
    this.variables = variables;
    this.budget = budget;
  }

  /**
   * The places of all values.
   *
   * @throws ConfigException if they are past the limits
   */
  Places places() {
    return places(root, 1);
  }

  /** The required substitutions that {@link #places} found to lead nowhere. */
  List<Reference> unresolved() {
    return unresolved;
  }

  private Places places(Trace trace, int depth) {
    if (depth > 1) {
      budget.count(trace.place());
    }
    if (trace instanceof Trace.Scalar scalar) {
      return Places.built(scalar.place(), scalar.ingredients(), scalar.names());
    }
    budget.checkDepth(depth, trace.place());
    if (trace instanceof Trace.Sequence list) {
      List<Places> items = new ArrayList<>();
      for (Trace item : list.items()) {
        items.add(places(item, depth + 1));
      }
      return new Places(trace.place(), Map.of(), items, Set.of());
    }
    Map<String, Places.Key> keys = new LinkedHashMap<>();
    for (Trace.Slot slot : ((Trace.Mapping) trace).slots().values()) {
      Field last = List.copyOf(slot.fields).get(slot.fields.size() - 1);
      Trace value = trace(slot);
      // An object that holds itself is a cycle, which Lightbend Config reports.
      if (value != null && enclosing.add(last)) {
        boolean appends = slot.fields.stream().allMatch(field -> field.value().appends);
        FileSpan key = keyOf(slot, value, last);
        keys.put(last.key(), new Places.Key(key, places(value, depth + 1), appends));
        enclosing.remove(last);
      }
    }
    return new Places(trace.place(), keys, List.of(), Set.of());
  }

  /** The key that stands beside the value, which an unset variable may have left in force. */
  private static FileSpan keyOf(Trace.Slot slot, Trace value, Field last) {
    return slot.fields.stream()
        .filter(field -> field.value().place.equals(value.place()))
        .findFirst()
        .orElse(last)
        .place();
  }

  private @Nullable Trace trace(Trace.Slot slot) {
    if (slot.result != null) {
      return slot.result;
    }
    // A field that refers to its own key sees only the fields before it.
    List<Expression> visible =
        slot.fields.stream().map(Field::value).takeWhile(one -> !tracing.contains(one)).toList();
    Deque<Trace.Mapping> objects = new ArrayDeque<>();
    Trace other = null;
    for (int i = visible.size() - 1; i >= 0 && other == null; i--) {
      Trace one = trace(visible.get(i));
      if (one instanceof Trace.Mapping object) {
        objects.addFirst(object);
      } else {
        other = one;
      }
    }
    Trace result = objects.isEmpty() ? other : Trace.Mapping.merge(List.copyOf(objects));
    slot.result = visible.size() == slot.fields.size() ? result : null;
    return result;
  }

  private @Nullable Trace trace(Expression expression) {
    Optional<Trace> known = traced.get(expression);
    if (known == null) {
      tracing.add(expression);
      List<Trace> parts = new ArrayList<>();
      for (Piece piece : expression.pieces) {
        Optional.ofNullable(trace(piece)).ifPresent(parts::add);
      }
      tracing.remove(expression);
      known = expression.pieces.size() == 1 ? parts.stream().findFirst() : join(expression, parts);
      traced.put(expression, known);
    }
    return known.orElse(null);
  }

  private @Nullable Trace trace(Piece piece) {
    if (piece instanceof Block block) {
      return mapping(block);
    } else if (piece instanceof Items list) {
      return new Trace.Sequence(
          list.place(), list.items().stream().map(this::trace).filter(Objects::nonNull).toList());
    } else if (piece instanceof Reference reference) {
      Trace found = find(reference.fullPath());
      found = found != null ? found : find(reference.path());
      if (found instanceof Trace.Scalar scalar) {
        return scalar.copiedFrom(reference.name());
      }
      return found != null ? found : variable(reference);
    }
    return new Trace.Scalar(piece.place(), piece.place().length());
  }

  private static Trace.Mapping mapping(Block block) {
    Trace.Mapping mapping = new Trace.Mapping(block.place(), new LinkedHashMap<>());
    mapping.add(block);
    return mapping;
  }

  private @Nullable Trace find(List<String> path) {
    Trace at = root;
    for (String step : path) {
      Trace.Slot slot = at instanceof Trace.Mapping object ? object.slots().get(step) : null;
      at = slot == null ? null : trace(slot);
    }
    return at;
  }

  private @Nullable Trace variable(Reference reference) {
    List<Trace> values = new ArrayList<>();
    for (String name : variables.namesOf(reference)) {
      Provenance variable = new Provenance(Provenance.Kind.ENVIRONMENT, name);
      values.add(
          new Trace.Scalar(
              reference.place(), variables.valueOf(name).length(), Set.of(variable), Set.of(name)));
    }
    if (!values.isEmpty()) {
      return reference.list() ? new Trace.Sequence(reference.place(), values) : values.get(0);
    } else if (reference.optional()) {
      return null;
    }
    unresolved.add(reference);
    // What refers to this value is not at fault too.
    return new Trace.Scalar(reference.place(), 0);
  }

  private Optional<Trace> join(Expression expression, List<Trace> parts) {
    FileSpan place = expression.place;
    List<Trace> items = new ArrayList<>();
    List<Trace.Mapping> objects = new ArrayList<>();
    Set<Provenance> ingredients = new LinkedHashSet<>();
    Set<String> names = new HashSet<>();
    long spaces =
        place.length() - expression.pieces.stream().mapToLong(one -> one.place().length()).sum();
    long length = spaces;
    for (Trace part : parts) {
      if (part instanceof Trace.Sequence list) {
        items.addAll(list.items());
        budget.checkNodes(items.size(), place);
      } else if (part instanceof Trace.Scalar scalar) {
        length += scalar.length();
        ingredients.addAll(scalar.ingredients());
        names.addAll(scalar.names());
      } else {
        objects.add((Trace.Mapping) part);
      }
    }
    if (parts.stream().anyMatch(Trace.Sequence.class::isInstance)) {
      return Optional.of(new Trace.Sequence(place, items));
    } else if (!objects.isEmpty()) {
      return Optional.of(new Trace.Mapping(place, Trace.Mapping.merge(objects).slots()));
    } else if (parts.isEmpty() && spaces == 0) {
      return Optional.empty();
    }
    for (Reference reference : expression.references()) {
      ingredients.add(new Provenance(Provenance.Kind.CODE, reference.name()));
    }
    if (!ingredients.isEmpty()) {
      budget.build(Math.max(length, ingredients.size()), place);
    }
    return Optional.of(new Trace.Scalar(place, length, ingredients, names));
  }
}
