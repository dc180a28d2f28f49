package dev.lamina.tests.laws;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** The seeded choices behind one stack, and the features that they led to. */
final class Dice {
  /** A way of writing, each of which the laws must meet in valid stacks. */
  enum Feature {
    YAML,
    DOCUMENTS,
    ENVIRONMENT,
    ARGUMENTS,
    PROPERTIES,
    DOTTED_KEY,
    RELAXED_KEY,
    INDEXED_LIST,
    INDEXED_PATCH,
    COMMA_LIST,
    REPEATED_ARGUMENT,
    NEXT_WORD,
    NULL,
    BARE_NULL,
    TAG,
    REMOVED_ITEM,
    REMOVING_LIST,
    WRONG_KIND,
    PLACEHOLDER,
    TYPED_LAYER,
    LONG_CHAIN
  }

  final Set<Feature> used = EnumSet.noneOf(Feature.class);
  final boolean placeholders;
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
    // Placeholders turn off much of the sharing between overlays, so most stacks go without.
    placeholders = oneIn(3);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  /** Whether to use a feature now. */
  boolean oneIn(int times, Feature feature) {
    boolean chosen = oneIn(times);
    if (chosen) {
      used.add(feature);
    }
    return chosen;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }
}
