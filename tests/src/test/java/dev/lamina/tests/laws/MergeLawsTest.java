package dev.lamina.tests.laws;

import static dev.lamina.tests.laws.Outcome.mustAgree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.tests.laws.Facts.Failure;
import dev.lamina.tests.laws.Facts.Fault;
import dev.lamina.tests.laws.Facts.Seen;
import dev.lamina.tests.laws.Facts.Where;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Every way to read a list of layers gives the same values, origins and faults. The resolver has
 * three shortcuts around it: plain scalars, the sharing between overlays, and flattening.
 */
class MergeLawsTest {
  private static final Binder<App> APP = AppBinder.binder();
  private static final Logger WARNINGS = Logger.getLogger("dev.lamina");

  /** Only a whole read runs an interface's checks, and looks at writes that no getter reads. */
  private static final Set<String> FOUND_BY_LOAD_ALONE =
      Set.of("unknown-key", "check-failed", "invalid-index", "invalid-tag", "duplicate-key");

  @BeforeAll
  static void hideWarnings() {
    WARNINGS.setLevel(Level.OFF);
  }

  @AfterAll
  static void showWarnings() {
    WARNINGS.setLevel(null);
  }

  @Test
  void loadAgreesWithBind() {
    Stacks.forEach(
        stack -> {
          Outcome lazy = Outcome.lazily(stack.afresh());
          Outcome.eagerly(stack.afresh()).mustEqual(lazy, "checked first");
          List<Fault> thrown = Facts.errors(lazy.values());
          if (lazy.errors().isEmpty()) {
            assertThat(thrown).isEmpty();
            mustAgree("loaded", Facts.of(APP.load(stack.afresh())), lazy.values());
            return;
          }
          assertThat(catchThrowableOfType(ConfigException.class, () -> APP.load(stack.afresh())))
              .extracting(failure -> Fault.all(failure.diagnostics()))
              .isEqualTo(lazy.errors());
          // A getter names the entry that inherits a bad default, and a load names the default
          // once.
          assertThat(thrown.stream().map(MergeLawsTest::withoutTier))
              .isSubsetOf(lazy.errors().stream().map(MergeLawsTest::withoutTier).toList());
          if (thrown.isEmpty()) {
            // No getter reads an entry default that every entry overrides.
            assertThat(
                    lazy.errors().stream()
                        .filter(fault -> !fault.text().contains("tiers._."))
                        .map(Fault::code))
                .isSubsetOf(FOUND_BY_LOAD_ALONE);
          }
        });
  }

  private static String withoutTier(Fault fault) {
    return fault.text().contains(" tiers.")
        ? fault.code() + fault.text().lines().filter(line -> line.contains("-->")).findFirst()
        : fault.toString();
  }

  @Test
  void gettersGiveWhatTheViewShows() {
    Stacks.forEach(
        stack -> {
          Outcome outcome = Outcome.lazily(stack.afresh());
          if (!Facts.errors(outcome.view()).isEmpty()) {
            assertThat(outcome.errors()).isNotEmpty();
            return;
          }
          Layer merged = Layer.parse("view", literal(APP.view(stack.afresh())), Format.YAML);
          mustAgree(
              "against the view",
              placeless(outcome.values()),
              placeless(Facts.of(APP.bind(stack.afresh(List.of(merged))))));
        });
  }

  @Test
  void mirrorsGiveTheOriginsOfTheView() {
    Stacks.forEach(
        stack -> {
          Outcome outcome = Outcome.lazily(stack.afresh());
          if (!outcome.errors().isEmpty()) {
            return;
          }
          Map<String, Where> mirrored = new HashMap<>();
          outcome
              .origins()
              .forEach(
                  (path, fact) -> {
                    if (fact instanceof Where where && !where.origin().layer().equals("default")) {
                      mirrored.put(relaxed(path), where);
                    }
                  });
          Map<String, Where> viewed = new HashMap<>();
          outcome
              .view()
              .forEach(
                  (path, fact) -> {
                    if (hasAMirror(path, (Seen) fact)) {
                      viewed.put(relaxed(path), ((Seen) fact).where().orElseThrow());
                    }
                  });
          mirrored.keySet().removeIf(MergeLawsTest::liesOverADefault);
          viewed.keySet().removeIf(MergeLawsTest::liesOverADefault);
          mustAgree("mirror", mirrored, viewed);
        });
  }

  @Test
  void anOverlayEqualsTheSameLayersReadAfresh() {
    Stacks.forEach(
        stack -> {
          int start = stack.dice.below(stack.layers.size());
          List<Layers> chain = new ArrayList<>();
          chain.add(stack.afresh(stack.layers.subList(0, start)));
          for (Layer layer : stack.layers.subList(start, stack.layers.size())) {
            Layers base = chain.get(chain.size() - 1);
            readSomehow(base, stack.dice);
            chain.add(base.with(layer));
          }
          // From the top down, since an overlay must also leave its bases as they were.
          for (int i = chain.size() - 1; i >= 0; i--) {
            Layers overlay = chain.get(i);
            (stack.dice.oneIn(2) ? Outcome.lazily(overlay) : Outcome.eagerly(overlay))
                .mustEqual(
                    Outcome.lazily(stack.afresh(stack.layers.subList(0, start + i))),
                    "overlay " + i + " on " + start + " layers");
          }
        });
  }

  @Test
  void flatteningUnderTheSchemaChangesNothing() {
    Stacks.forEach(
        stack -> {
          Outcome expected = Outcome.lazily(stack.afresh());
          flattenings(stack, APP::flatten)
              .forEach((runs, flat) -> Outcome.lazily(flat).mustEqual(expected, runs));
        });
  }

  @Test
  void flatteningWithoutASchemaChangesNothing() {
    Stacks.forEach(
        stack -> {
          Map<String, Object> expected = Facts.of(stack.afresh().root());
          flattenings(stack, Layers::flatten)
              .forEach((runs, flat) -> mustAgree(runs, Facts.of(flat.root()), expected));
        });
  }

  @Test
  void aPrefixChangesNothingButPaths() {
    Binder<App> moved = APP.at("app.mail");
    Stacks.forEach(
        stack -> {
          // A typed layer is written for its schema's own prefix.
          if (stack.dice.placeholders || stack.dice.used.contains(Dice.Feature.TYPED_LAYER)) {
            return;
          }
          Map<String, Object> expected = placeless(Facts.of(APP.bind(stack.afresh())));
          Layers overlay = Layers.of();
          for (Layer layer : stack.prefixed) {
            moved.check(overlay);
            overlay = overlay.with(layer);
          }
          for (Layers layers :
              List.of(stack.afresh(stack.prefixed), overlay, Layers.of(moved.flatten(overlay)))) {
            mustAgree("under a prefix", placeless(Facts.of(moved.bind(layers))), expected);
            assertThat(moved.check(layers))
                .map(Diagnostic::code)
                .containsExactlyInAnyOrderElementsOf(
                    APP.check(stack.afresh()).stream().map(Diagnostic::code).toList());
          }
        });
  }

  /** Leaves a base unread, checked, read through its getters, or read in part. */
  private static void readSomehow(Layers base, Dice dice) {
    switch (dice.below(5)) {
      case 0 -> APP.check(base);
      case 1 -> Facts.of(APP.bind(base));
      case 2 -> Facts.some(APP.bind(base), () -> dice.oneIn(2));
      case 3 -> APP.bind(base);
      default -> {}
    }
  }

  /** Each run flattened, and then runs that hold flattened runs, down to a single layer. */
  private static Map<String, Layers> flattenings(AppStack stack, Function<Layers, Layer> flatten) {
    Map<String, Layers> all = new LinkedHashMap<>();
    for (int from = 0; from < stack.layers.size(); from++) {
      for (int to = from + 1; to <= stack.layers.size(); to++) {
        all.put(
            "flattened " + from + ".." + to,
            stack.afresh(flattened(stack, stack.layers, from, to, flatten)));
      }
    }
    String runs = "flattened in turn";
    for (List<Layer> layers = stack.layers; layers.size() > 1; ) {
      int from = stack.dice.below(layers.size() - 1);
      int to = from + 2 + stack.dice.below(Math.min(2, layers.size() - from - 1));
      layers = flattened(stack, layers, from, to, flatten);
      runs += " " + from + ".." + to;
      all.put(runs, stack.afresh(layers));
    }
    return all;
  }

  /** Placeholders do not travel with a layer, so it must not matter whether the run had them. */
  private static List<Layer> flattened(
      AppStack stack, List<Layer> layers, int from, int to, Function<Layers, Layer> flatten) {
    List<Layer> result = new ArrayList<>(layers);
    List<Layer> run = result.subList(from, to);
    Layer flat =
        flatten.apply(
            stack.dice.oneIn(2) ? stack.afresh(run) : Layers.of(run.toArray(Layer[]::new)));
    run.clear();
    run.add(flat);
    return result;
  }

  /** A view as YAML. The tag keeps each scalar from being expanded again, or read as plain. */
  private static String literal(ConfigValue view) {
    return switch (view.kind()) {
      case MAP ->
          view.keys().stream()
              .map(key -> '"' + key + "\": " + literal(view.get(key)))
              .collect(Collectors.joining(", ", "{", "}"));
      case LIST ->
          view.items().stream()
              .map(MergeLawsTest::literal)
              .collect(Collectors.joining(", ", "[", "]"));
      case NULL, MISSING -> "null";
      case STRING, NUMBER, BOOLEAN -> "!str \"" + view.asString() + '"';
    };
  }

  private static Map<String, Object> placeless(Map<String, Object> facts) {
    Map<String, Object> values = new LinkedHashMap<>(facts);
    values.keySet().removeIf(MergeLawsTest::liesOverADefault);
    values.replaceAll(
        (path, fact) ->
            fact instanceof Failure ? "fails" : fact instanceof Seen seen ? seen.content() : fact);
    return values;
  }

  /**
   * A view holds no defaults, so it cannot tell what is left of one under a section or a removal.
   */
  private static boolean liesOverADefault(String path) {
    return path.contains(".backup") || path.contains(".strict.names");
  }

  /** A mirror has an origin for each scalar, and one for the whole of an untyped value. */
  private static boolean hasAMirror(String path, Seen seen) {
    return switch (seen.kind()) {
      case NULL, MISSING -> false;
      case MAP, LIST -> path.endsWith(".extra");
      case STRING, NUMBER, BOOLEAN -> path.endsWith(".extra") || !path.contains(".extra");
    };
  }

  /** A view has keys as they were written, and a mirror has them as Java does. */
  private static String relaxed(String path) {
    return path.toLowerCase(Locale.ROOT).replaceAll("[-_]|(?<=\\.)0(?=\\d)", "");
  }
}
