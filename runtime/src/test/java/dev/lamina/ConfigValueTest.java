package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigValueTest {
  private static Layers yaml(String... texts) {
    Layers layers = Layers.of();
    for (int i = 0; i < texts.length; i++) {
      layers = layers.with(Layer.parse((i + 1) + ".yaml", texts[i], Format.YAML));
    }
    return layers;
  }

  @Test
  void pathsReachKeysItemsAndKeysWithDots() {
    ConfigValue root = yaml("a: {b: [x, {c.d: 1, 'q\"': 2}]}").root();
    assertThat(root.at("a.b[0]").asString()).isEqualTo("x");
    assertThat(root.at("a.b[1].\"c.d\"").asInt()).isOne();
    assertThat(root.at(root.get("a").get("b").get(1).get("q\"").path()).asLong()).isEqualTo(2);
    assertThat(root.at("a.b[2].nope").kind()).isEqualTo(ConfigValue.Kind.MISSING);
    assertThat(root.at("")).isEqualTo(root);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a..b", "a.", ".a", "a[", "a[x]", "a[-1]", "a[0]b", "\"a"})
  void aMalformedPathIsTheCallersMistake(String path) {
    assertThatThrownBy(() -> yaml().root().at(path))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("at character");
  }

  @Test
  void jsonKeepsOrderAndNullsAndTypesByTheCoreSchema() {
    assertThat(
            yaml("{z: 010, a: ~, f: 1.10, g: .5, h: 0x1F, i: .inf, b: True, no: no, q: '1', s: !str 1, d: 2030-01-31, e: \"\\e\\\\\"}")
                .root()
                .toJson())
        .isEqualTo(
            "{\"z\":10,\"a\":null,\"f\":1.10,\"g\":0.5,\"h\":31,\"i\":\".inf\",\"b\":true,\"no\":\"no\",\"q\":\"1\",\"s\":\"1\",\"d\":\"2030-01-31\",\"e\":\"\\u001b\\\\\"}");
  }

  @Test
  void aChangeOfKindDiscardsAndFlatteningRemembersIt() {
    assertThat(yaml("a: [1]", "a: x", "a: [2]").root().toJson()).isEqualTo("{\"a\":[2]}");
    assertThat(yaml("a: [1]").with(yaml("a: x", "a: [2]").flatten()).root().toJson())
        .isEqualTo("{\"a\":[2]}");
  }

  @Test
  void anOriginListsWhatItOverrodeEvenUnderAReplacedParent() {
    Layers layers = yaml("a: {b: 1}", "a: {b: 2}", "a: !prefer {b: 3}");
    for (Layers each : List.of(layers, Layers.of(layers.flatten()))) {
      Origin origin = each.root().at("a.b").origin();
      assertThat(origin).hasToString("3.yaml:1:16");
      assertThat(origin.overridden()).map(Origin::layer).containsExactly("2.yaml", "1.yaml");
    }
  }

  @Test
  void theSourceOfAMergedListIsEachLayersPart() {
    SourceInfo source = yaml("a: [1]", "a: [2]").root().get("a").origin().source();
    assertThat(((SourceInfo.Concat) source).pieces())
        .map(SourceInfo::text)
        .containsExactly("[1]", "[2]");
    assertThat(source.slice(4, 5)).hasToString("2.yaml:1:5");
  }

  @Test
  void aNullDoesNotExistButHasAnOrigin() {
    ConfigValue unset = yaml("a: 1", "a: null").root().get("a");
    assertThat(unset.exists()).isFalse();
    assertThat(unset.kind()).isEqualTo(ConfigValue.Kind.NULL);
    assertThatThrownBy(unset::asInt)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("2.yaml:1:4");
  }

  @Test
  void aMapCanBeLaidOverAnotherConfiguration() {
    Layers layers = yaml("a: 1\nprod: {b: 1}", "prod: !prefer {c: 2}");
    ConfigValue root = layers.with(layers.root().get("prod").asLayer()).root();
    assertThat(root.keys()).containsExactly("a", "prod", "c");
    assertThat(root.get("c").origin()).hasToString("2.yaml:1:19");
    assertThatThrownBy(() -> root.get("a").asLayer()).hasMessageContaining("a must be a map");
  }

  @Test
  void aLayerFromCodeIsACopyAndCannotContainItself() {
    Map<String, Object> values = new HashMap<>(Map.of("a!prefer", new int[] {1}));
    Layers layers = yaml("a: [0]").with(Layer.of("code", values));
    values.put("self", values);
    assertThat(layers.root().toJson()).isEqualTo("{\"a\":[1]}");
    assertThatThrownBy(() -> Layer.of("code", values))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("depth");
  }

  @Test
  void noLayersAreAnEmptyMap() {
    assertThat(Layers.of(Layers.of().flatten()).root().toJson())
        .isEqualTo(Layers.of().root().toJson())
        .isEqualTo("{}");
  }
}
