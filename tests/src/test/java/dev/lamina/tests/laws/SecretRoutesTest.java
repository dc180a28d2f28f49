package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Merger;
import dev.lamina.Secret;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.MergeWith;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A marker goes into a secret by each route, among faults of every kind, and must not come out. */
class SecretRoutesTest {
  private static final String MARKER = "zq7xk9";

  /** No name here looks secret. Every piece of the app's own code repeats what it is given. */
  @ConfigSchema
  interface Vault {
    Optional<Secret<String>> word();

    Optional<Secret<@Max(9) Integer>> pin();

    @Key(old = "link")
    Optional<@Size(max = 99) String> url();

    Optional<URI> uri();

    Optional<Account> account();

    @Convert(SecretsTest.Blabbing.class)
    Optional<String> converted();

    @MergeWith(Blabbing.class)
    Optional<String> merged();

    @Default("1")
    @Max(9)
    int port();

    @Default("low")
    Level level();

    List<String> hosts();

    Map<String, String> labels();

    String required();

    default String banner() {
      return "hello " + word().map(Secret::reveal).orElse("");
    }

    @Check
    default void consistent() {
      if (port() == 7) {
        throw new IllegalStateException("7 will not do for " + url() + word().map(Secret::reveal));
      }
    }

    enum Level {
      LOW
    }

    record Account(Optional<Secret<String>> word, Optional<String> url, OptionalInt port) {}

    final class Blabbing implements Merger<String> {
      @Override
      public String merge(String lower, String higher) {
        throw new IllegalArgumentException(lower + higher);
      }
    }
  }

  /**
   * What a route adds to a deployment, and the text by which other keys can then use the marker.
   */
  private enum Route {
    FILE("word: " + MARKER, "${word}"),
    WRONG_TYPE("pin: " + MARKER, "${pin}"),
    PLACEHOLDER("word: '${PW}'", "${PW}"),
    PART_OF_A_SECRET("word: 'a${PW}b'", "x${PW}"),
    THROUGH_A_KEY("word: '${labels.raw}', labels: {raw: '${PW}'}", "${PW}"),
    ENV_FILE("word: '${LINE}'", "${LINE}"),
    FALLBACK("word: '${NOPE:" + MARKER + "}'", "${word}"),
    SHARED_FALLBACK("word: '${NOPE:-" + MARKER + "}'", "${NOPE:-" + MARKER + "}"),
    UNCLOSED_FALLBACK("word: '${NOPE:" + MARKER + "'", "${word}"),
    URL("url: 'pg://svc:" + MARKER + "@db/x'", "${url}"),
    URL_PARAMETER(
        "account: {url: 'jdbc:pg://db/x?password=" + MARKER + "'}",
        "jdbc:pg://db/x?password=" + MARKER),
    VARIABLE("", "${word}"),
    JSON_VARIABLE("", "${account.word}"),
    ARGUMENT("", "${word}"),
    MOUNT("", "${word}"),
    NAMED_FILE("", "${word}");

    final String keys;
    final String use;

    Route(String keys, String use) {
      this.keys = keys;
      this.use = use;
    }
  }

  /** Each @ becomes the route's use of the marker. */
  private static final List<String> FAULTS =
      List.of(
          "port: '@'",
          "level: '@'",
          "uri: 'a b @'",
          "converted: '@'",
          "merged: '@'",
          "hosts: '@'",
          "hosts: 'a,@'",
          "labels: {a: '@'}",
          "link: '@" + "x".repeat(100) + "'",
          "account: '@'",
          "account: {port: '@'}",
          "port: 7",
          "port: 10",
          "typo: 1",
          "required: null",
          "required: '@${NEITHER}'",
          "required: '${required}@'",
          "required: !expr x",
          "hosts: [a], labels: {}, pin: [1]",
          "url: '@'");

  @TempDir Path dir;

  @Test
  void theMarkerIsInNoOutput() throws IOException {
    Set<String> codes = new TreeSet<>();
    Set<Route> revealed = EnumSet.noneOf(Route.class);
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      Route route = Route.values()[seed % Route.values().length];
      Layers layers = deploy(route, random);
      Binder<Vault> binder = SecretRoutesTest_VaultBinder.binder();
      binder.check(layers).forEach(found -> codes.add(found.code()));
      if (attempt(() -> reveal(binder.bind(layers))).contains(MARKER)) {
        revealed.add(route);
      }
      assertThat(outputs(binder, layers)).as("seed %d, %s", seed, route).doesNotContain(MARKER);
    }
    assertThat(revealed).isEqualTo(EnumSet.complementOf(EnumSet.of(Route.UNCLOSED_FALLBACK)));
    assertThat(codes)
        .contains(
            "invalid-value",
            "constraint-violated",
            "check-failed",
            "merge-failed",
            "missing-value",
            "unknown-key",
            "deprecated-key",
            "duplicate-key",
            "unresolved-placeholder",
            "cyclic-placeholder",
            "unevaluated-expression");
  }

  private static String reveal(Vault vault) {
    return vault.word().map(Secret::reveal)
        + " "
        + vault.url()
        + vault.account().map(account -> account.url() + " " + account.word().map(Secret::reveal));
  }

  private Layers deploy(Route route, Random random) throws IOException {
    Map<String, String> variables = new HashMap<>(Map.of("PW", MARKER));
    LayersBuilder sources = Layers.builder().placeholders();
    // Faults share a line with the secret, so that their snippets could show it.
    String first = fault(route, random);
    boolean clashes =
        route.keys.isEmpty()
            || route.keys.contains(first.substring(0, first.indexOf(':') + 1))
            || first.startsWith("hosts: [");
    sources.text(
        "a.yaml",
        "{" + (clashes ? route.keys : route.keys + ", " + first) + "}\n---\nrequired: r\nmerged: m",
        Format.YAML);
    switch (route) {
      case VARIABLE -> variables.put("APP_WORD", MARKER);
      case JSON_VARIABLE -> variables.put("APP_ACCOUNT", "{\"word\": \"" + MARKER + "\"}");
      case ARGUMENT -> sources.args("--word", MARKER);
      case NAMED_FILE ->
          variables.put("APP_WORD_FILE", Files.writeString(dir.resolve("pw"), MARKER).toString());
      case MOUNT ->
          sources.keyPerFile(
              Files.writeString(
                      Files.createDirectories(dir.resolve("mount")).resolve("word"), MARKER)
                  .getParent());
      case ENV_FILE ->
          sources.file(
              Files.writeString(dir.resolve(".env"), "LINE=" + MARKER + "\nLINE=" + MARKER));
      default -> {}
    }
    sources.environment(variables).env("APP");
    for (int i = random.nextInt(3); i > 0; i--) {
      sources.text(i + ".yaml", "{" + fault(route, random) + "}", Format.YAML);
    }
    if (random.nextInt(4) == 0) {
      sources.text("override.yaml", "{word: other, url: other}", Format.YAML);
    }
    return sources.build();
  }

  private static String fault(Route route, Random random) {
    return FAULTS.get(random.nextInt(FAULTS.size())).replace("@", route.use);
  }

  private static String outputs(Binder<Vault> binder, Layers layers) {
    return Stream.<Supplier<Object>>of(
            () -> binder.bind(layers),
            () -> binder.bind(layers).port(),
            () -> binder.check(layers),
            () -> binder.check(layers).stream().map(Diagnostic::toJson).toList(),
            () -> binder.view(layers),
            () -> binder.view(layers).toJson(),
            () -> binder.view(layers).explain(),
            () -> binder.view(layers).get("url").asString(),
            () -> binder.view(layers).get("url").asInt())
        .map(SecretRoutesTest::attempt)
        .collect(Collectors.joining("\n"));
  }

  private static String attempt(Supplier<Object> output) {
    try {
      return String.valueOf(output.get());
    } catch (ConfigException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return trace.toString();
    }
  }
}
