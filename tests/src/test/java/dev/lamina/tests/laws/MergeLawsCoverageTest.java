package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.tests.laws.Dice.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The stacks behind {@link MergeLawsTest} reach each feature, so that no law holds vacuously. */
class MergeLawsCoverageTest {
  /** A valid stack: how it was written, and what the resolver says that it did. */
  private record Valid(Set<Feature> features, ConfigValue view, String explained) {}

  private static final int ENOUGH = 2;
  private static final List<Valid> VALID = new ArrayList<>();
  private static final Set<String> CODES = new TreeSet<>();

  @BeforeAll
  static void survey() {
    Stacks.forEach(
        stack -> {
          Layers layers = stack.afresh();
          List<Diagnostic> faults = AppBinder.binder().check(layers);
          faults.forEach(fault -> CODES.add(fault.code()));
          if (faults.stream().noneMatch(fault -> fault.severity() == Diagnostic.Severity.ERROR)) {
            ConfigValue view = AppBinder.binder().view(layers);
            VALID.add(new Valid(stack.dice.used, view, view.explain()));
          }
        });
  }

  @AfterAll
  static void forget() {
    VALID.clear();
  }

  @Test
  void mostStacksAreValid() {
    assertThat(VALID.size()).isBetween(Stacks.TRIES * 65 / 100, Stacks.TRIES * 90 / 100);
  }

  @Test
  void eachWayOfWritingOccurs() {
    assertThat(Feature.values())
        .filteredOn(feature -> isRare(valid -> valid.features().contains(feature)))
        .isEmpty();
  }

  @Test
  void eachKeyIsSet() {
    assertThat(Arrays.stream(App.class.getMethods()).map(getter -> getter.getName()))
        .filteredOn(key -> isRare(valid -> valid.view().get(key).exists()))
        .isEmpty();
  }

  @Test
  void eachRuleDecidesAndEachKindOfDefaultApplies() {
    assertThat(
            List.of(
                "a later value wins",
                "null unsets",
                "it follows a null",
                "a value of another kind replaces",
                "!prefer replaces",
                "@Prefer replaces",
                "@Concat(shallow = true) on its parent",
                "lists = PREFER",
                "another type replaces",
                "@Shorthand(resetOn)",
                "!concat adds",
                "lists concatenate",
                "without repeats",
                "merging items by name",
                "indexes change the inherited items",
                "merger combines",
                "!remove takes items out",
                "by the !remove at",
                "@EntryDefaults lays",
                "App.banner()",
                "App.workers()",
                "Server.address()",
                "Pool.size()",
                "Bucket.size()",
                "Disk.size()"))
        .filteredOn(reason -> isRare(valid -> valid.explained().contains(reason)))
        .isEmpty();
  }

  @Test
  void eachKindOfFaultOccurs() {
    assertThat(CODES)
        .contains(
            "bare-null",
            "check-failed",
            "constraint-violated",
            "cyclic-placeholder",
            "deprecated-key",
            "invalid-index",
            "invalid-value",
            "missing-value",
            "nothing-to-remove",
            "unknown-key");
  }

  private static boolean isRare(Predicate<Valid> feature) {
    return VALID.stream().filter(feature).count() < ENOUGH;
  }
}
