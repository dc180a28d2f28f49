package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.Binder;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Key;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that does not parse has no tree to say where the schema's secrets stand. */
class UnreadSecretsTest {
  @ConfigSchema
  interface Shop {
    String title();

    @Key(value = "dsn", old = "link")
    Secret<String> connection();

    Optional<Secret<Map<String, String>>> door();

    List<Secret<String>> pinCodes();

    Map<String, Till> tills();

    record Till(Secret<String> code) {}
  }

  @TempDir Path folder;

  private String report(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace("\\n", "\n"));
    ConfigException failure =
        catchThrowableOfType(
            ConfigException.class,
            () -> UnreadSecretsTest_ShopBinder.binder().read(Layers.builder().file(file)));
    return failure.getMessage() + failure.diagnostics().stream().map(Diagnostic::toJson).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.yaml       | dsn: "zq7xk9
          a.yaml       | link: @zq7xk9
          a.yaml       | dsn: zq7xk9\\ndsn: zq7xk9
          a.yaml       | pin_codes:\\n- a\\n- @zq7xk9
          a.yaml       | tills:\\n  east: {code: zq7xk9, : ]
          a.toml       | [door]\\nfront = zq7xk9
          a.toml       | tills.east.code = zq7xk9
          a.json       | {"dsn": zq7xk9}
          a.env        | SHOP_PIN_CODES_0="zq7xk9
          a.md         | ---\\ndsn: @zq7xk9\\n---
          """)
  void theSchemasSecretsAreMaskedByTheirKeys(String name, String text) throws IOException {
    assertThat(report(name, text)).contains(name, "******").doesNotContain("zq7xk9");
  }

  @Test
  void otherLinesAreShown() throws IOException {
    assertThat(report("a.yaml", "dsn: x\ntitle: @home")).contains("title: @home");
    assertThat(report("a.toml", "[door]\nfront = 1\n[other]\nname = home")).contains("name = home");
  }

  @Test
  void aLiveConfigMasksThemAtItsStartAndAtAReload() throws IOException {
    Path file = Files.writeString(folder.resolve("a.yaml"), "title: t\ndsn: @zq7xk9");
    LayersBuilder sources = Layers.builder().file(file);
    Binder<Shop> binder = UnreadSecretsTest_ShopBinder.binder();
    assertThatThrownBy(() -> LiveConfig.start(sources, binder)).hasMessageContaining("dsn: ******");

    Files.writeString(file, "title: t\ndsn: x");
    try (LiveConfig<Shop> live = LiveConfig.start(sources, binder)) {
      live.onError(errors -> {});
      Files.writeString(file, "title: t\ndsn: @zq7xk9");
      assertThatThrownBy(live::reload).hasMessageContaining("dsn: ******");
      assertThat(live.errors().get(0).render()).doesNotContain("zq7xk9");
    }
  }
}
