package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Converter;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants a secret in random places, among random faults, and looks for it in every output. */
class SecretsTest {
  private static final String SECRET = "hunter2";

  static final class Blabbing implements Converter<String> {
    @Override
    public String convert(ConfigValue value) {
      throw new IllegalArgumentException(
          "cannot use " + value.asString(), new IOException(value.asString()));
    }
  }

  /** No key here looks secret, so only the schema can protect them. */
  @ConfigSchema
  interface App {
    Optional<Secret<String>> word();

    Optional<Secret<Integer>> pin();

    Optional<Secret<URI>> address();

    @Convert(Blabbing.class)
    Optional<Secret<String>> converted();

    List<Secret<String>> spares();

    Optional<Secret<Map<String, String>>> vault();

    Map<String, Account> accounts();

    Optional<Login> login();

    OptionalInt port();

    Optional<String> url();
  }

  record Account(Secret<String> word, OptionalInt port) {
    Account {
      if (port.isEmpty()) {
        throw new IllegalArgumentException("no port for " + word.reveal());
      }
    }
  }

  sealed interface Login {}

  record Basic(Secret<String> word) implements Login {}

  record Anonymous() implements Login {}

  private static final List<Map<String, Object>> PIECES =
      List.of(
          Map.of("word", SECRET),
          Map.of("word", List.of(SECRET)),
          Map.of("wrod", SECRET),
          Map.of("pin", SECRET),
          Map.of("address", "a b " + SECRET),
          Map.of("converted", SECRET),
          Map.of("spares", List.of(SECRET, "other")),
          Map.of("spares", SECRET),
          Map.of("vault", Map.of("k", SECRET)),
          Map.of("accounts", Map.of("a", Map.of("word", SECRET))),
          Map.of("accounts", Map.of("a", Map.of("word", SECRET, "port", "bad"))),
          Map.of("accounts", Map.of("a", SECRET)),
          Map.of("login", Map.of("type", "basic", "word", SECRET)),
          Map.of("login", Map.of("type", "basik", "word", SECRET)),
          Map.of("login", Map.of("type", "anonymous")),
          Map.of("login", Map.of("word", SECRET)),
          Map.of("my-password", SECRET),
          Map.of("word", "other"),
          Map.of("port", "bad"),
          Map.of("port", "${word}"),
          Map.of("url", "a:${word:-none}"));

  @Property(tries = 1500, seed = "1")
  void aSecretIsInNoOutput(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Layers layers = Layers.of().withPlaceholders(Map.of());
    for (int i = random.nextInt(3); i >= 0; i--) {
      Map<String, Object> values = new LinkedHashMap<>();
      random
          .ints(1 + random.nextInt(3), 0, PIECES.size())
          .forEach(piece -> values.putAll(PIECES.get(piece)));
      layers = layers.with(layer("layer" + i, values, random));
    }
    assertThat(everyOutput(layers)).doesNotContain(SECRET);
    assertThat(everyOutput(Layers.of(SecretsTest_AppBinder.binder().flatten(layers))))
        .doesNotContain(SECRET);
  }

  @Test
  void revealGivesItUp() {
    assertThat(
            SecretsTest_AppBinder.load(Layers.of(Layer.of("code", Map.of("word", SECRET))))
                .word()
                .orElseThrow()
                .reveal())
        .isEqualTo(SECRET);
  }

  @Test
  void anAliasOfASecretIsSecret() {
    assertThat(
            everyOutput(
                Layers.of(Layer.parse("a", "word: &w hunter2\nport: *w\nurl: *w", Format.YAML))))
        .contains("found a secret")
        .doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "password: \"hunter2",
        "db: {api-token: hunter2, a: [}",
        "secret: a: hunter2",
        "private_key: |\n  a\n\thunter2",
        "password: *hunter2",
        "password: hunter2\npassword: hunter2",
        "credentials:\n  - a\n  - hunter2: b: c"
      })
  void beforeASchemaIsKnownKeysThatLookSecretAreMasked(String broken) {
    assertThatThrownBy(() -> Layer.parse("a", broken, Format.YAML))
        .isInstanceOf(ConfigException.class)
        .hasMessageNotContaining(SECRET);
  }

  private static Layer layer(String name, Map<String, Object> values, Random random)
      throws IOException {
    Map<String, String> flat = new TreeMap<>();
    flatten("", values, flat);
    return switch (random.nextInt(6)) {
      case 0 -> Layer.of(name, values);
      case 1, 2 ->
          Layer.parse(
              name,
              new ObjectMapper().writeValueAsString(values),
              random.nextBoolean() ? Format.JSON : Format.YAML);
      case 3 ->
          Layer.parse(
              name,
              flat.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n")),
              Format.PROPERTIES);
      case 4 ->
          Layer.args(flat.entrySet().stream().map(entry -> "--" + entry).toArray(String[]::new));
      default ->
          Layer.parse(
              name,
              flat.entrySet().stream()
                  .map(
                      entry ->
                          entry.getKey().replaceAll("[.-]", "_") + "='" + entry.getValue() + "'")
                  .collect(Collectors.joining("\n")),
              Format.ENV);
    };
  }

  private static void flatten(String path, Object value, Map<String, String> into) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, child) -> flatten(path.isEmpty() ? key.toString() : path + "." + key, child, into));
    } else {
      into.put(
          path,
          value instanceof List<?> list
              ? list.stream().map(Object::toString).collect(Collectors.joining(","))
              : value.toString());
    }
  }

  private static String everyOutput(Layers layers) {
    Binder<App> binder = SecretsTest_AppBinder.binder();
    StringWriter out = new StringWriter();
    List<Supplier<Object>> outputs =
        List.of(
            () -> layers,
            () -> binder.bind(layers),
            () -> binder.bind(layers).pin(),
            () -> binder.bind(layers).converted(),
            () -> binder.check(layers),
            () ->
                binder.check(layers).stream()
                    .map(found -> found.toJson() + found.source())
                    .toList(),
            () -> binder.view(layers),
            () -> binder.view(layers).toJson(),
            () -> binder.view(layers).explain(),
            () -> binder.view(layers).at("vault.k").asString(),
            () -> binder.view(layers).get("pin").asInt(),
            () -> binder.view(layers).get("word").origin().overridden());
    for (Supplier<Object> output : outputs) {
      try {
        out.append(String.valueOf(output.get())).append('\n');
      } catch (ConfigException e) {
        e.printStackTrace(new PrintWriter(out));
      }
    }
    return out.toString();
  }
}
