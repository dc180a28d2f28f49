package dev.lamina.internal.reload;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.view.Literal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the keys whose values differ between two configurations of one schema. */
public final class Differences {
  private Differences() {}

  /**
   * Each changed path, with its value now if it has one. Defaults count as values. A list is one
   * key, and so is a secret map, whose keys are secret too.
   */
  public static Map<String, Optional<Merged>> between(Merged before, Merged after) {
    Map<String, Optional<Merged>> changed = new LinkedHashMap<>();
    compareMembers(before, after, changed);
    return changed;
  }

  private static void compareMembers(
      @Nullable Merged before, @Nullable Merged after, Map<String, Optional<Merged>> changed) {
    Map<String, Merged> old = members(before);
    Map<String, Merged> now = members(after);
    Set<String> keys = new LinkedHashSet<>(now.keySet());
    keys.addAll(old.keySet());
    if (after != null && after.shape().kind() == Shape.Kind.MAP && isReordered(old, now)) {
      changed.put(after.path(), Optional.of(after));
    }
    for (String key : keys) {
      compare(old.get(key), now.get(key), changed);
    }
  }

  /** One of the two is there. */
  private static void compare(
      @Nullable Merged before, @Nullable Merged after, Map<String, Optional<Merged>> changed) {
    Merged either = Objects.requireNonNull(after != null ? after : before);
    boolean whole;
    if (hasMembers(before) && hasMembers(after) && !Secrets.isDeclared(either)) {
      int found = changed.size();
      compareMembers(before, after, changed);
      whole = changed.size() == found && (before == null || after == null);
    } else {
      whole = before == null || after == null || !same(before, after);
    }
    if (whole) {
      changed.put(either.path(), Optional.ofNullable(after).filter(Merged::isSet));
    }
  }

  private static boolean same(Merged before, Merged after) {
    Map<String, Optional<Merged>> inside = new HashMap<>();
    if (hasMembers(before) && hasMembers(after)) {
      compareMembers(before, after, inside);
      return inside.isEmpty();
    }
    if (!(before.winner() instanceof ListNode && after.winner() instanceof ListNode)) {
      return meaning(before).equals(meaning(after)) && !holdOtherObjects(before, after);
    }
    int size = before.items().size();
    for (int i = 0; i < size && size == after.items().size() && inside.isEmpty(); i++) {
      compare(before.items().get(i), after.items().get(i), inside);
    }
    return size == after.items().size() && inside.isEmpty();
  }

  /** Two objects from code may print alike and still differ. */
  private static boolean holdOtherObjects(Merged before, Merged after) {
    return before.winner() instanceof ScalarNode old
        && after.winner() instanceof ScalarNode now
        && now.input().kind() == Input.Kind.CODE
        && old.object() != null
        && now.object() != null
        && !old.object().equals(now.object());
  }

  private static Object meaning(Merged value) {
    if (!(value.winner() instanceof ScalarNode scalar)) {
      return Objects.requireNonNull(value.winner()).getClass();
    }
    Interpretation how = value.interpretation();
    boolean anchored = how == Interpretation.PATH || how == Interpretation.GLOB;
    return Arrays.asList(literal(value, scalar), how, anchored ? scalar.input().folder() : null);
  }

  private static Object literal(Merged value, ScalarNode scalar) {
    try {
      return Literal.of(value, false);
    } catch (ConfigException unresolved) {
      return scalar.text();
    }
  }

  private static boolean hasMembers(@Nullable Merged value) {
    return value == null
        || value.winner() instanceof MapNode
        || (!value.isSet() && value.section() != null);
  }

  private static Map<String, Merged> members(@Nullable Merged value) {
    Map<String, Merged> members = new LinkedHashMap<>();
    for (Merged written : value == null ? List.<Merged>of() : SectionValues.members(value)) {
      Merged member = SectionValues.orDefault(written);
      boolean ofSection = Objects.requireNonNull(value).section() != null;
      if (member.isSet() || (ofSection && SectionValues.bindsWhenAbsent(member))) {
        members.put(member.key(), member);
      }
    }
    return members;
  }

  private static boolean isReordered(Map<String, Merged> old, Map<String, Merged> now) {
    return !old.keySet().stream()
        .filter(now::containsKey)
        .toList()
        .equals(now.keySet().stream().filter(old::containsKey).toList());
  }
}
