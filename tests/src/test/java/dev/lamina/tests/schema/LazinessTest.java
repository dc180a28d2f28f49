package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.ConfigValue;
import dev.lamina.Converter;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class LazinessTest {
  private static final List<String> CONVERTED = new CopyOnWriteArrayList<>();

  static final class Recording implements Converter<String> {
    @Override
    public String convert(ConfigValue value) {
      CONVERTED.add(value.path());
      return value.asString();
    }
  }

  @ConfigSchema
  interface App {
    @Convert(Recording.class)
    String name();

    int count();

    Part left();

    Part right();

    default String label() {
      return name() + left().size();
    }
  }

  interface Part {
    @Convert(Recording.class)
    String text();

    int size();
  }

  private static final String VALID =
      "name: n\ncount: 1\nleft: {text: l, size: 2}\nright: {text: r, size: 3}";

  @Test
  void bindConvertsNothingUntilAskedAndThenOnlyOnce() {
    CONVERTED.clear();
    App app = LazinessTest_AppBinder.bind(yaml(VALID).with(yaml("count: 2")));
    Part left = app.left();
    assertThat(CONVERTED).isEmpty();
    assertThat(left.text() + left.text()).isEqualTo("ll");
    assertThat(CONVERTED).containsExactly("left.text");
  }

  @Test
  void oneBadValueBreaksOnlyItsOwnGetterWhileLoadReportsAll() {
    Layers layers = yaml(VALID, "count: x\nleft: {size: y}");
    App app = LazinessTest_AppBinder.bind(layers);
    assertThat(app.left().text() + app.right().size()).isEqualTo("l3");
    assertThatThrownBy(app::count)
        .hasMessageContaining("2.yaml:1:8")
        .hasMessageNotContaining("left");
    assertThat(app.toString()).contains("count=<invalid>");
    assertThat(
            catchThrowableOfType(ConfigException.class, () -> LazinessTest_AppBinder.load(layers))
                .diagnostics())
        .extracting(Diagnostic::path)
        .containsExactly("count", "left.size");
  }

  @Test
  void anOverlaySharesTheSectionsThatItLeavesAlone() {
    Layers base = yaml(VALID);
    App loaded = LazinessTest_AppBinder.load(base);
    CONVERTED.clear();
    App overlay = LazinessTest_AppBinder.load(base.with(yaml("left: {size: 9}")));
    assertThat(overlay.right()).isSameAs(loaded.right());
    assertThat(overlay.left().size()).isEqualTo(9);
    assertThat(CONVERTED).isEmpty();
  }

  @Test
  void aDefaultMethodSeesTheOverlaysValues() {
    Layers base = yaml(VALID);
    assertThat(LazinessTest_AppBinder.load(base).label()).isEqualTo("n2");
    assertThat(LazinessTest_AppBinder.load(base.with(yaml("left: {size: 9}"))).label())
        .isEqualTo("n9");
  }

  @Test
  void aMissingValueUnderAnOverlayNamesTheOverlayToo() {
    App app =
        LazinessTest_AppBinder.bind(yaml("left: {}").with(Layer.of("tenant", Map.of("count", 1))));
    assertThatThrownBy(() -> app.left().size()).hasMessageContaining("searched 1.yaml, tenant");
  }

  @Test
  void thousandsOfLayersAddedOneByOneDoNotExhaustTheStack() {
    Layers layers = yaml(VALID);
    for (int i = 0; i < 5_000; i++) {
      layers = layers.with(Layer.of("layer", Map.of("count", i)));
      LazinessTest_AppBinder.bind(layers);
    }
    App app = LazinessTest_AppBinder.load(layers);
    assertThat(app.count()).isEqualTo(4_999);
    assertThat(app.right().size()).isEqualTo(3);
  }

  @Test
  void threadsThatShareABaseAllSeeTheirOwnValues() {
    Layers base = yaml(VALID);
    List<Integer> sizes = java.util.stream.IntStream.range(0, 2_000).boxed().toList();
    assertThat(
            sizes.parallelStream()
                .map(
                    size ->
                        LazinessTest_AppBinder.load(
                                base.with(Layer.of("n", Map.of("left.size", size))))
                            .label()))
        .containsExactlyElementsOf(sizes.stream().map(size -> "n" + size).toList());
  }
}
