package dev.lamina.microprofile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.diagnostic.ConfigException;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MicroProfileTest {
  @ConfigSchema(prefix = "app")
  interface App {
    default int port() {
      return 25;
    }

    Optional<String> url();

    Optional<Secret<String>> pin();

    List<String> hosts();

    Map<String, String> level();
  }

  @TempDir Path folder;

  private SmallRyeConfigBuilder file(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("application.properties"), text);
    return new SmallRyeConfigBuilder()
        .addDefaultInterceptors()
        .withSources(new PropertiesConfigSource(file.toUri().toURL(), 250));
  }

  private static App load(SmallRyeConfigBuilder builder) {
    Config config = builder.build();
    return MicroProfileTest_AppBinder.load(MicroProfile.layers(config));
  }

  @Test
  void aListAddsUpAcrossProfilesAndSources() throws IOException {
    App app =
        load(
            file("""
                %dev.app.hosts=dev
                %dev,test.app.hosts=shared
                %prod.app.hosts=inactive
                app.hosts=a,${other:b}
                %dev.app.hosts!remove=a
                """)
                .withProfile("dev")
                .withSources(
                    new EnvConfigSource(
                        Map.of(
                            "APP_HOSTS",
                            "variable",
                            "_DEV_APP_PORT",
                            "1",
                            "APP_LEVEL_COM_NEW",
                            "debug"),
                        300)));
    assertThat(app.hosts()).containsExactly("b", "shared", "dev", "variable");
    assertThat(app.port()).isEqualTo(1);
    assertThat(app.level()).containsExactly(Map.entry("com.new", "debug"));
  }

  @Test
  void errorsHaveTheirSnippets() throws IOException {
    SmallRyeConfigBuilder builder =
        file("# note\napp.port = 80a\napp.hots=a\napp.url=${nope}\nother=${nope}\n");
    assertThatThrownBy(() -> load(builder))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll(
            "application.properties:2:12",
            "2 | app.port = 80a",
            "did you mean \"hosts\"?",
            "app.url needs ${nope}, which is not set")
        .hasMessageNotContaining("other");
  }

  @Test
  void anOverriddenExpressionMattersOnlyIfAListKeepsIt() throws IOException {
    assertThat(load(file("app.url=${nope}\n%dev.app.url=u").withProfile("dev")).url())
        .contains("u");
    SmallRyeConfigBuilder list = file("app.hosts=a${nope}\n%dev.app.hosts=u").withProfile("dev");
    assertThatThrownBy(() -> load(list)).hasMessageContaining("${nope}, which is not set");
  }

  @Test
  void aCycleIsAnError() throws IOException {
    SmallRyeConfigBuilder builder = file("app.url=${a}\na=${app.url}");
    assertThatThrownBy(() -> load(builder)).hasMessageContaining("cyclic-placeholder");
  }

  @Test
  void anEmptyValueUnsets() throws IOException {
    App app =
        load(file("app.url=u\napp.hosts=a\n%dev.app.url=\n%dev.app.hosts=").withProfile("dev"));
    assertThat(app.url()).isEmpty();
    assertThat(app.hosts()).isEmpty();
  }

  @Test
  void aFrameworksDefaultCountsOnlyIfItWins() throws IOException {
    App app =
        load(
            file("app.hosts=a")
                .withDefaultValues(
                    Map.of("app.hosts", "a", "app.port", "1", "app.level.*", "info")));
    assertThat(app.hosts()).containsExactly("a");
    assertThat(app.port()).isEqualTo(1);
    assertThat(app.level()).isEmpty();
  }

  @Test
  void whatIsBuiltFromASecretIsMasked() throws IOException {
    App app =
        load(
            file("db.password=hunter2\nhop=${db.password}\napp.url=x${hop}\ncode=hunter3\napp.level.a=${code}")
                .withSecretKeys("code"));
    assertThat(app.url()).contains("xhunter2");
    assertThat(app.level()).containsEntry("a", "hunter3");
    assertThat(app.toString()).doesNotContain("hunter");
  }
}
