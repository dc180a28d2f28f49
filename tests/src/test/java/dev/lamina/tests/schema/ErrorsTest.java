package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Key;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  @ConfigSchema
  interface App {
    default String title() {
      return "untitled";
    }

    Server server();

    List<Server> mirrors();

    Map<String, Integer> weights();

    @Key(old = "threads")
    default int workers() {
      return 1;
    }

    /**
     * @deprecated Use workers.
     */
    @Deprecated
    Optional<String> legacy();
  }

  interface Server {
    int port();

    default Duration timeout() {
      return Duration.ofSeconds(1);
    }
  }

  @ConfigSchema(unknownKeys = ConfigSchema.UnknownKeys.WARN)
  interface Lenient {
    Optional<Server> server();
  }

  private static final Binder<App> APP = ErrorsTest_AppBinder.binder();
  private static final String VALID = "server:\n  port: 8080\n";

  @Test
  void loadRendersEveryErrorLikeACompiler() {
    Layers layers = yaml(VALID, "title: x\nserver:\n  port: 80a\n  timeuot: 5s\n");
    assertThatThrownBy(() -> APP.load(layers))
        .isInstanceOf(ConfigException.class)
        .hasMessage(
            """
            error[invalid-value]: server.port must be a whole number, found "80a"
             --> 2.yaml:3:9
              |
            3 |   port: 80a
              |         ^^^
              = overrides 8080 from 1.yaml:2:9

            error[unknown-key]: server has no key "timeuot"
             --> 2.yaml:4:3
              |
            4 |   timeuot: 5s
              |   ^^^^^^^
              = did you mean "timeout"?""");
  }

  @Test
  void errorsAtEveryDepthComeInLayerAndLineOrder() {
    Layers layers =
        yaml("weights: {a: x}\nmirrors:\n  - port: y\n  - {}\n", "workers: z\nserver: {port: w}")
            .with(env("APP_SERVER_TIMEOUT", "5"));
    assertThat(faults(APP, layers))
        .containsExactly(
            "invalid-value at 1.yaml:1:14",
            "invalid-value at 1.yaml:3:11",
            "missing-value at 1.yaml:4:5",
            "invalid-value at 2.yaml:1:10",
            "invalid-value at 2.yaml:2:16",
            "invalid-value at environment variable APP_SERVER_TIMEOUT");
  }

  @Test
  void aMissingValueNamesTheKeyTheLayersAndHowToSetIt() {
    Diagnostic error = fault(APP, yaml("title: x").with(env()).with(Layer.args()));
    assertThat(error.path()).isEqualTo("server.port");
    assertThat(error.render())
        .contains(
            "searched 1.yaml, environment APP_*, arguments", "APP_SERVER_PORT", "--server.port");
  }

  @Test
  void aValueThatANullUnsetIsMissingAtThatNull() {
    assertThat(faults(APP, yaml(VALID, "server: {port: null}")))
        .containsExactly("missing-value at 2.yaml:1:16");
    assertThat(faults(APP, yaml(VALID, "server: ~")))
        .containsExactly("missing-value at 2.yaml:1:9");
  }

  @Test
  void aWrongKindPointsAtTheLayerThatWon() {
    assertThat(faults(APP, yaml(VALID + "mirrors: []", "server: 1\nmirrors: {a: 1}")))
        .containsExactly("invalid-value at 2.yaml:1:9", "invalid-value at 2.yaml:2:10");
  }

  @Test
  void aBareKeyThatDiscardsAMapWarns() {
    Layers layers = yaml(VALID + "weights: {a: 1}", "weights:\n  # a: 2\n");
    assertThat(faults(APP, layers)).containsExactly("bare-null at 2.yaml:1:1");
    assertThat(layers.warnings()).extracting(Diagnostic::code).containsExactly("bare-null");
    assertThat(APP.load(layers).weights()).isEmpty();
    assertThat(faults(APP, yaml(VALID + "weights: {a: 1}", "weights: null"))).isEmpty();
  }

  @Test
  void aMistypedTagWarnsAndTheValueLoads() {
    Layers layers = yaml(VALID + "title: !prefre x");
    assertThat(fault(APP, layers).render())
        .contains("warning[unknown-tag]", "1.yaml:3:8", "did you mean \"!prefer\"?");
    assertThat(APP.load(layers).title()).isEqualTo("x");
  }

  @Test
  void anUnknownKeySuggestsTheNearest() {
    assertThat(fault(APP, yaml(VALID, "server: {prot: 1}")).details())
        .containsExactly("did you mean \"port\"?");
    assertThat(fault(APP, yaml(VALID, "sever.port: 1")).details())
        .containsExactly("did you mean \"server.port\"?");
  }

  @Test
  void someKeysAreNeverUnknown() {
    assertThat(faults(APP, yaml(VALID + "$schema: a\nx-common: {a: 1}"))).isEmpty();
    assertThat(faults(APP, yaml(VALID, "server: {x-a: 1}")))
        .containsExactly("unknown-key at 2.yaml:1:10");
    assertThat(
            faults(
                APP,
                Layers.of(
                    Layer.parse("a.toml", "[base]\nport = 1\n[server]\n<< = base\n", Format.TOML))))
        .isEmpty();
  }

  @Test
  void theRootsTreatmentOfUnknownKeysHoldsBelowIt() {
    assertThat(
            fault(ErrorsTest_LenientBinder.binder(), yaml("server: {port: 1, other: 2}"))
                .severity())
        .isEqualTo(Diagnostic.Severity.WARNING);
  }

  @Test
  void oldAndDeprecatedKeysWorkAndWarnInEachLayer() {
    Layers layers = yaml(VALID + "threads: 2\nlegacy: a", "threads: 3");
    assertThat(APP.load(layers).workers()).isEqualTo(3);
    assertThat(faults(APP, layers))
        .containsExactly(
            "deprecated-key at 1.yaml:3:1",
            "deprecated-key at 1.yaml:4:1",
            "deprecated-key at 2.yaml:1:1");
  }

  @Test
  void twoSpellingsInOneLayerAreAnErrorEvenIfOverridden() {
    Layers twice = yaml(VALID + "title: a\nTITLE: b");
    assertThat(fault(APP, twice).render()).contains("duplicate-key", "1.yaml:4:1", "1.yaml:3:1");
    assertThatThrownBy(() -> APP.bind(twice).title()).isInstanceOf(ConfigException.class);
    assertThat(faults(APP, twice.with(yaml("title: c"))))
        .containsExactly("duplicate-key at 1.yaml:4:1");
    assertThat(faults(APP, yaml(VALID + "server.port: 1")))
        .containsExactly("duplicate-key at 1.yaml:3:1");
  }

  @Test
  void spellingsMayDifferAcrossLayersAndDottedKeysNest() {
    App app = APP.load(yaml(VALID + "server.timeout: 3s", "Server: {PORT: 1}", "weights.a.b: 2"));
    assertThat(app.server().port()).isEqualTo(1);
    assertThat(app.server().timeout()).hasSeconds(3);
    assertThat(app.weights()).isEqualTo(Map.of("a.b", 2));
  }

  @Test
  void aNullItemIsAnErrorAtThatItem() {
    assertThat(faults(APP, yaml(VALID + "mirrors: [null]")))
        .containsExactly("missing-value at 1.yaml:3:11");
  }
}
