package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Secret;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Secrets that lie outside any value's span, and plain values that only seem to be secret. */
class SecretSnippetsTest {
  @ConfigSchema
  interface App {
    Secret<String> word();

    Map<String, Secret<String>> words();

    Optional<Secret<String>> password();

    List<Secret<String>> spares();

    Credentials credentials();

    Optional<ConfigValue> extra();

    @Check
    default void blab() {
      if (!words().isEmpty()) {
        throw new IllegalStateException(
            "saw " + words().values().stream().map(Secret::reveal).toList());
      }
    }
  }

  interface Credentials {
    Optional<Duration> timeout();

    default String host() {
      return "localhost";
    }
  }

  private static final Binder<App> APP = SecretSnippetsTest_AppBinder.binder();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "word: #hunter2",
        "word: !hunter2",
        "word: !hunter2 x",
        "word: &hunter2",
        "word: {hunter2}",
        "wrod: !hunter2",
        "spares:\n  - !hunter2 x\n  - #hunter2",
        "credentials: {word: hunter2}",
        "word[0]: hunter2",
        "private key: hunter2",
        "password: {hunter2}",
        "words: {a: !hunter2 x}",
        "credentials:\n  usr: hunter2"
      })
  void aSecretThatIsMisplacedOrReadsAsSyntaxIsMasked(String text) {
    assertThat(APP.check(yaml(text)))
        .isNotEmpty()
        .asString()
        .contains("******")
        .doesNotContain("hunter2");
  }

  @Test
  void theValuesThatARepeatedKeyDropsAreMasked() {
    assertThat(APP.check(Layers.of(properties("word=hunter2\nword=hunter2b\nword=x"))))
        .hasSize(2)
        .asString()
        .doesNotContain("hunter2");
    assertThat(APP.check(Layers.of(Layer.parse(".env", "WORD=hunter2\nWORD=x", Format.ENV))))
        .hasSize(1)
        .asString()
        .doesNotContain("hunter2");
  }

  @Test
  void aValueBuiltFromAnAliasOfASecretIsSecret() {
    Layers layers = yaml("word: &w hunter2\nx-a: *w\nextra: ${x-a}").withPlaceholders(Map.of());
    assertThat(APP.load(layers).extra().orElseThrow().asString()).isEqualTo("hunter2");
    assertThat(APP.view(layers).toJson() + APP.load(layers)).doesNotContain("hunter2");
  }

  @Test
  void aScalarInPlaceOfSecretsIsHiddenButNotCalledOne() {
    assertThat(fault(APP, yaml("word: x\nwords: hunter2")).render())
        .contains("words must be a map, found a single value")
        .doesNotContain("hunter2");
  }

  @Test
  void aDefaultIsNotMaskedForASecretThatItCannotRead() {
    assertThat(APP.load(yaml("word: local")).toString()).contains("host=localhost");
  }

  @Test
  void aRawValueWhoseKeyLooksSecretIsMasked() {
    ConfigValue extra = APP.bind(yaml("extra:\n  token: hunter2")).extra().orElseThrow();
    assertThatThrownBy(() -> extra.get("token").asInt())
        .hasMessageContaining("token: ******")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aPlainValueUnderAKeyThatLooksSecretIsShown() {
    assertThat(fault(APP, yaml("word: x\ncredentials:\n  timeout: soon")).render())
        .contains("3 |   timeout: soon");
  }

  @Test
  void secretsThatOverlapAreScrubbedWhole() {
    assertThat(fault(APP, yaml("word: qz\nwords: {a: qzqx, b: 'x, qzj', c: qzjj}")).message())
        .endsWith("saw [******, ******, ******]");
  }

  @Test
  void aViewThatCodeWrapsInASecretStaysOne() {
    Secret<ConfigValue> wrapped = Secret.of(yaml("a: hunter2", "a: hunter2").root());
    assertThat(APP.view(Layers.of(Layer.of("code", Map.of("extra", wrapped)))).explain())
        .contains("extra.a = ******")
        .doesNotContain("hunter2");
  }
}
