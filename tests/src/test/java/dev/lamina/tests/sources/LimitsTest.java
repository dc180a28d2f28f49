package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Limits;
import dev.lamina.LiveConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LimitsTest extends InFolder {
  private static final Limits DEFAULTS = Limits.defaults();

  private static LayersBuilder yaml(String text, Limits limits) {
    return Layers.builder().text("a.yaml", text, Format.YAML).placeholders().limits(limits);
  }

  @Test
  void eachLimitIsNamedByItsError() throws IOException {
    assertThat(error(yaml("title: abc", DEFAULTS.withMaxFileBytes(9))))
        .contains("Limits.withMaxFileBytes");
    assertThat(load(yaml("title: abc", DEFAULTS.withMaxFileBytes(10))).title()).isEqualTo("abc");
    assertThat(error(yaml("plugins: [a, b, c]", DEFAULTS.withMaxNodes(3))))
        .contains("Limits.withMaxNodes");
    assertThat(error(yaml("nest: {nest: {}}", DEFAULTS.withMaxDepth(2))))
        .contains("Limits.withMaxDepth");
    assertThat(error(yaml("title: ${NONE:-abcd}", DEFAULTS.withMaxPlaceholderChars(3))))
        .contains("Limits.withMaxPlaceholderChars");
    Path notebook = write("n.ipynb", "{\"cells\": []}");
    assertThat(error(Layers.builder().file(notebook).limits(DEFAULTS.withMaxNotebookBytes(5))))
        .contains("Limits.withMaxNotebookBytes");
  }

  @Test
  void senselessLimitsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxNodes(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withMaxDepth(321));
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "JSON", "TOML"})
  void greatestDepthFitsTheStack(Format format) {
    String open = format == Format.TOML ? "nest = {" : "\"nest\": {";
    String leaf = format == Format.TOML ? "leaf = 'x'" : "\"leaf\": \"x\"";
    String body = open.repeat(319) + leaf + "}".repeat(319);
    LayersBuilder sources =
        Layers.builder()
            .text("deep", format == Format.TOML ? body : "{" + body + "}", format)
            .layer(Layer.of("top", Map.of("title", "a")))
            .limits(DEFAULTS.withMaxDepth(320));
    assertThat(sources.build().flatten().name()).isEqualTo("deep + top");
    assertThat(sources.build().root().toJson()).contains("\"leaf\":\"x\"");
    try (LiveConfig<Service> live = LiveConfig.start(sources, ServiceBinder.binder())) {
      assertThat(live.get().equals(load(sources))).isTrue();
      live.replace(Layer.of("top", Map.of("title", "b")));
      assertThat(live.get().title()).isEqualTo("b");
    }
  }
}
