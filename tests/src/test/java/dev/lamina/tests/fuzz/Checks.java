package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What must hold for any input, seen through the public API. */
final class Checks {
  static final JsonMapper JACKSON = new JsonMapper();

  private Checks() {}

  static String utf8(byte[] data) {
    return new String(data, StandardCharsets.UTF_8);
  }

  /** Returns nothing if the input is refused in good form. Any other failure is thrown. */
  static <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (ConfigException e) {
      render(e.diagnostics());
      return Optional.empty();
    }
  }

  static void render(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      SourceInfo source = diagnostic.source();
      assertThat(source.toString()).as("the place of %s", diagnostic.code()).isNotEmpty();
      assertThat(diagnostic.render()).contains("[" + diagnostic.code() + "]", "--> ");
      try {
        assertThat(JACKSON.readTree(diagnostic.toJson()).at("/location/line").asInt())
            .isEqualTo(source.location().map(at -> at.line()).orElse(0));
      } catch (JsonProcessingException e) {
        throw new AssertionError("not JSON: " + diagnostic.toJson(), e);
      }
    }
  }

  /** A value and all that are inside it. */
  static List<ConfigValue> values(ConfigValue value) {
    List<ConfigValue> all = new ArrayList<>(List.of(value));
    value.keys().forEach(key -> all.addAll(values(value.get(key))));
    value.items().forEach(item -> all.addAll(values(item)));
    return all;
  }

  /** Each scalar with its path and origin, or else nothing if one is refused. */
  static Optional<List<String>> scalars(ConfigValue root, Function<SourceInfo, ?> place) {
    return attempt(
        () ->
            values(root).stream()
                .filter(Checks::isScalar)
                .map(v -> v.path() + " = " + v.toJson() + " @ " + place.apply(v.origin().source()))
                .toList());
  }

  static Optional<List<String>> scalars(ConfigValue root) {
    return scalars(root, Object::toString);
  }

  static boolean isScalar(ConfigValue value) {
    return value.exists()
        && value.kind() != ConfigValue.Kind.MAP
        && value.kind() != ConfigValue.Kind.LIST;
  }

  /**
   * Every route to the merged values gives the same. Returns whether they load.
   *
   * @param options adds what does not travel with a flattened layer
   */
  static <T> boolean routesAgree(
      Binder<T> binder, Layer lower, Layer higher, UnaryOperator<Layers> options) {
    Layers layers = options.apply(Layers.of(lower, higher));
    render(layers.warnings());
    assertThat(scalars(options.apply(Layers.of(layers.flatten())).root()))
        .as("flattened without a schema")
        .isEqualTo(scalars(layers.root()));

    List<Diagnostic> found = binder.check(layers);
    render(found);
    Optional<T> loaded = attempt(() -> binder.load(layers));
    assertThat(loaded.isEmpty())
        .as("load fails just if check finds an error: %s", found)
        .isEqualTo(found.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR));

    Layers base = options.apply(Layers.of(lower));
    binder.load(base);
    assertThat(attempt(() -> binder.load(base.with(higher))))
        .as("on a loaded base")
        .isEqualTo(loaded);
    if (loaded.isEmpty()) {
      return false;
    }
    Layers flat = options.apply(Layers.of(binder.flatten(layers)));
    assertThat(binder.load(flat)).as("flattened").isEqualTo(loaded.get());
    assertThat(scalars(binder.view(flat)))
        .as("the flattened view")
        .isPresent()
        .isEqualTo(scalars(binder.view(layers)));
    return true;
  }
}
