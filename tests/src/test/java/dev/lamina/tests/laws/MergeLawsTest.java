package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Prefer;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class MergeLawsTest {
  @ConfigSchema
  interface Sample {
    Optional<String> word();

    List<String> words();

    @Prefer
    List<String> replaced();

    @Concat(unique = true)
    List<String> unique();

    @Concat(by = "word")
    List<Sample> named();

    Map<String, String> labels();

    Optional<Sample> child();
  }

  private static final Binder<Sample> SAMPLE = MergeLawsTest_SampleBinder.binder();
  private static final ObjectMapper JSON = new ObjectMapper();

  @Property(tries = 1500, seed = "1")
  void theLazyViewEqualsAnEagerMerge(@ForAll long seed) throws IOException {
    RandomStack stack = new RandomStack(seed, false);
    assertThat(stack.all().root().toJson())
        .isEqualTo(JSON.writeValueAsString(stack.eagerlyMerged()));
  }

  @Property(tries = 1500, seed = "2")
  void flatteningARunChangesNoValueAndNoOrigin(@ForAll long seed) {
    RandomStack stack = new RandomStack(seed, false);
    ConfigValue flattened = stack.partlyFlattened(Layers::flatten).root();
    assertThat(flattened.toJson()).isEqualTo(stack.all().root().toJson());
    assertThat(origins(flattened)).isEqualTo(origins(stack.all().root()));
  }

  @Property(tries = 1000, seed = "3")
  void flatteningUnderASchemaChangesNoValueAndNoFault(@ForAll long seed) {
    RandomStack stack = new RandomStack(seed, true);
    Layers flattened = stack.partlyFlattened(SAMPLE::flatten);
    assertThat(SAMPLE.view(flattened).toJson()).isEqualTo(SAMPLE.view(stack.all()).toJson());
    assertThat(origins(SAMPLE.view(flattened))).isEqualTo(origins(SAMPLE.view(stack.all())));
    assertThat(SAMPLE.check(flattened))
        .map(Diagnostic::source)
        .isEqualTo(SAMPLE.check(stack.all()).stream().map(Diagnostic::source).toList());
  }

  @Property(tries = 1000, seed = "4")
  void gettersAgreeWithTheView(@ForAll long seed) {
    Layers layers = new RandomStack(seed, true).all();
    boolean valid = SAMPLE.check(layers).isEmpty();
    Statistics.collect(valid);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
    if (valid) {
      assertAgree(SAMPLE.load(layers), SAMPLE.view(layers));
      assertThat(SAMPLE.load(layers).words()).isEqualTo(texts(layers.root().get("words")));
    }
  }

  @Property(tries = 1000, seed = "5")
  void anOverlayEqualsTheSameLayersReadAfresh(@ForAll long seed) {
    RandomStack stack = new RandomStack(seed, true);
    Layers grown = Layers.of();
    for (Layer layer : stack.layers) {
      if ((seed >> layer.name().charAt(5) & 1) == 0) {
        SAMPLE.check(grown);
      }
      grown = grown.with(layer);
    }
    assertThat(SAMPLE.bind(grown)).hasToString(SAMPLE.bind(stack.all()).toString());
    assertThat(SAMPLE.check(grown)).isEqualTo(SAMPLE.check(stack.all()));
  }

  @Property(tries = 1000, seed = "6")
  void eachOriginCutsOutTheTextThatWasWritten(@ForAll long seed) {
    for (ConfigValue leaf : leaves(new RandomStack(seed, false).all().root())) {
      String written =
          !leaf.exists() ? "null" : leaf.asString().equals("y") ? "\"y\"" : leaf.asString();
      SourceInfo.Span span = leaf.origin().source().spans().get(0);
      Location at = span.location().orElseThrow();
      String line = span.source().text().lines().toList().get(at.line() - 1);
      assertThat(span.text()).isEqualTo(written);
      assertThat(line.substring(line.offsetByCodePoints(0, at.column() - 1))).startsWith(written);
    }
  }

  private static void assertAgree(Sample sample, ConfigValue view) {
    assertThat(sample.word())
        .isEqualTo(
            Optional.of(view.get("word")).filter(ConfigValue::exists).map(ConfigValue::asString));
    assertThat(sample.words()).isEqualTo(texts(view.get("words")));
    assertThat(sample.replaced()).isEqualTo(texts(view.get("replaced")));
    assertThat(sample.unique()).isEqualTo(texts(view.get("unique"))).doesNotHaveDuplicates();
    assertThat(sample.labels().keySet()).containsExactlyElementsOf(view.get("labels").keys());
    sample
        .labels()
        .forEach(
            (key, value) -> assertThat(view.get("labels").get(key).asString()).isEqualTo(value));
    assertThat(sample.named()).hasSameSizeAs(view.get("named").items());
    for (int i = 0; i < sample.named().size(); i++) {
      assertAgree(sample.named().get(i), view.get("named").get(i));
    }
    assertThat(sample.child().isPresent()).isEqualTo(view.get("child").exists());
    sample.child().ifPresent(child -> assertAgree(child, view.get("child")));
  }

  private static List<String> texts(ConfigValue list) {
    return list.items().stream().map(ConfigValue::asString).toList();
  }

  private static List<String> origins(ConfigValue root) {
    return leaves(root).stream()
        .map(leaf -> leaf.path() + " " + leaf.origin().layer() + " " + leaf.origin())
        .toList();
  }

  private static List<ConfigValue> leaves(ConfigValue value) {
    if (value.kind() != ConfigValue.Kind.MAP && value.kind() != ConfigValue.Kind.LIST) {
      return List.of(value);
    }
    return Stream.concat(value.keys().stream().map(value::get), value.items().stream())
        .flatMap(child -> leaves(child).stream())
        .toList();
  }
}
