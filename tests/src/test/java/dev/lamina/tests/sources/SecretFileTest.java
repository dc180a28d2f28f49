package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SecretFileTest extends InFolder {
  private static LayersBuilder sources(Map<String, String> variables) {
    return Layers.builder()
        .text("a.yaml", "title: t", Format.YAML)
        .environment(variables)
        .env("APP");
  }

  private static String password(Service service) {
    return service.db().password().orElseThrow().reveal();
  }

  @Test
  void aVariableMayNameTheFileOfASecret() throws IOException {
    Map<String, String> variables =
        Map.of("APP_DB_PASSWORD_FILE", write("pw", "${hunter22}\n").toString());
    Service service = load(sources(variables).placeholders());
    assertThat(password(service)).isEqualTo("${hunter22}");
    assertThat(relative(ServiceBinder.origins(service).db().password().orElseThrow()))
        .isEqualTo("pw:1:1");
    assertThat(
            password(
                ServiceBinder.load(
                    Layers.of(Layer.env("APP", variables), Layer.args("--title=t")))))
        .isEqualTo("${hunter22}");
    assertThat(
            password(
                load(
                    sources(Map.of())
                        .optionalEnvFile(write(".env", "APP_DB_PASSWORD_FILE=pw"), "APP"))))
        .isEqualTo("${hunter22}");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    String file = write("pw", "hunter22").toString();
    assertThat(error(sources(Map.of("APP_DB_PASSWORD_FILE", file, "APP_DB_PASSWORD", "hunter22"))))
        .contains("APP_DB_PASSWORD_FILE and APP_DB_PASSWORD set the same key")
        .doesNotContain("hunter22");
    assertThat(error(sources(Map.of("APP_DB_PASSWORD_FILE", file + "x"))))
        .contains("APP_DB_PASSWORD_FILE names a file, but the file pwx does not exist");
    assertThat(error(sources(Map.of("APP_DB_PASSWORD_FILE", "hunter22"))))
        .doesNotContain("hunter22");
    assertThat(
            ServiceBinder.binder()
                .check(sources(Map.of("APP_WORKERS_FILE", file)).build())
                .toString())
        .contains("warning[unknown-key]", "only a secret");
    assertThat(load(sources(Map.of("APP_DB_PASSWORD_FILE", ""))).db().password()).isEmpty();
    assertThat(load(sources(Map.of("APP_LABELS_A_FILE", "x"))).labels())
        .isEqualTo(Map.of("a_file", "x"));
  }

  @Test
  void reloadFollowsTheFile() throws Exception {
    Path file = write("pw", "one");
    BlockingQueue<String> news = new LinkedBlockingQueue<>();
    try (LiveConfig<Service> live =
        LiveConfig.start(
            sources(Map.of("APP_DB_PASSWORD_FILE", file.toString())),
            ServiceBinder.binder(),
            Duration.ofMillis(20))) {
      live.onChange(change -> news.add(password(change.current())));
      live.onError(errors -> news.add(errors.get(0).code()));
      for (String text : List.of("two", "", "three")) {
        Files.move(write("new", text), file, StandardCopyOption.ATOMIC_MOVE);
        assertThat(news.poll(60, TimeUnit.SECONDS)).isEqualTo(text.isEmpty() ? "empty-file" : text);
      }
    }
  }

  @ConfigSchema
  interface Vault {
    Map<String, Secret<String>> keys();
  }

  @Test
  void soMayTheVariableOfAnEntry() throws IOException {
    Layer variables = Layer.env("APP", Map.of("APP_KEYS_A_FILE", write("pw", "new").toString()));
    assertThat(SecretFileTest_VaultBinder.load(Layers.of(variables)).keys())
        .containsExactly(Map.entry("a", Secret.of("new")));
  }
}
