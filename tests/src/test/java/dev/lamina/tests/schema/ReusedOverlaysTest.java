package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Shorthand;
import dev.lamina.diagnostic.ConfigException;
import org.junit.jupiter.api.Test;

/** A layer and a base each remember something of an overlay, which must not reach the next one. */
class ReusedOverlaysTest {
  @ConfigSchema
  interface App {
    Server server();

    Toc toc();
  }

  interface Server {
    @Default("none")
    String host();

    @Default("0")
    int port();
  }

  interface Toc {
    @Shorthand(resetOn = "false")
    @Default("true")
    boolean enabled();

    @Default("1")
    int depth();

    @Default("Contents")
    String title();
  }

  @ConfigSchema(prefix = "server", unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
  interface AsText {
    String port();
  }

  private static Layer layer(String text) {
    return Layer.parse("overlay.yaml", text, Format.YAML);
  }

  private static App over(Layers base, Layer overlay) {
    return ReusedOverlaysTest_AppBinder.bind(base.with(overlay));
  }

  @Test
  void oneLayerLiesOverEachBaseInTurn() {
    Layer overlay = layer("server: {port: 0x10}");
    for (String host : new String[] {"a", "b"}) {
      Server server = over(yaml("server: {host: " + host + "}"), overlay).server();
      assertThat(server.port()).isEqualTo(16);
      assertThat(server.host()).isEqualTo(host);
    }
    assertThat(ReusedOverlaysTest_AsTextBinder.bind(yaml("{}").with(overlay)).port())
        .isEqualTo("0x10");
  }

  @Test
  void aBadValueFailsEachTime() {
    Layers base = yaml("server: {port: 1}");
    Layer overlay = layer("server: {port: many}");
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(over(base, overlay).server()::port)
          .isInstanceOf(ConfigException.class)
          .hasMessageContaining("overlay.yaml:1:16");
    }
  }

  @Test
  void aBaseThatTookAPlainMapIsStillReplacedByATaggedOne() {
    Layers base = yaml("server: {host: a}");
    assertThat(over(base, layer("server: {port: 1}")).server().host()).isEqualTo("a");
    assertThat(over(base, layer("server: !prefer {port: 1}")).server().host()).isEqualTo("none");
  }

  @Test
  void aBaseThatTookAPlainMapIsStillResetByAShorthand() {
    Layers base = yaml("toc: {depth: 3}");
    assertThat(over(base, layer("toc: {title: x}")).toc().depth()).isEqualTo(3);
    assertThat(over(base, layer("toc: {enabled: false}")).toc().depth()).isEqualTo(1);
  }
}
