package dev.lamina.tests.deployments;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Glob;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final Binder<Shop> SHOP = ShopBinder.binder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pool: {idle: 2}         | {}              | Pool[size=50, idle=2, tags=[a]]
      pool: {tags: [b]}       | pool.tags: [c]  | Pool[size=50, idle=60, tags=[b, c]]
      pool: !prefer {idle: 3} | pool: {}        | Pool[size=1, idle=3, tags=[]]
      pool: null              | pool: {idle: 3} | Pool[size=1, idle=3, tags=[]]
      pool: {idle: 3}         | pool: null      | Pool[size=50, idle=60, tags=[a]]
      store: {copies: 2}      | {}              | Bucket[name=backups, copies=2]
      store: {type: memory}   | {}              | Memory[copies=7]
      """)
  void aSectionsDefaultLiesBeneathTheLayersUnlessReset(
      String lower, String higher, String expected) {
    assertThat(SHOP.load(yaml(lower, higher)).toString()).contains(expected);
  }

  @Test
  void whatASectionsDefaultGivesHasItsOriginThereAndStaysOutOfViews() {
    Layers layers = Layers.of(env("APP_POOL_IDLE", "2"));
    assertThat(ShopBinder.origins(SHOP.load(layers)).pool().size())
        .hasToString("default of Shop.pool()");
    assertThat(SHOP.view(layers).explain()).contains("pool.size = 50");
    assertThat(json(SHOP.view(layers))).isEqualTo("{'pool':{'idle':2}}");
  }

  @Test
  void aDottedKeyOfAnUntypedMapIsOneKey() {
    Layers file = yaml("kafka: {max.block.ms: 1, ssl.key: {a: 1}}");
    for (Layer higher :
        List.of(
            Layer.args("--kafka.max.block.ms=2"),
            Layer.parse("a", "kafka.max.block.ms = 2", Format.TOML),
            env("APP_KAFKA_MAX_BLOCK_MS", "2"),
            env("APP_KAFKA__MAX__BLOCK__MS", "2"))) {
      Map<String, ConfigValue> kafka = SHOP.load(file.with(higher)).kafka();
      assertThat(kafka).containsOnlyKeys("max.block.ms", "ssl.key");
      assertThat(kafka.get("max.block.ms").asInt()).isEqualTo(2);
    }
    assertThat(json(SHOP.load(file.with(properties("kafka.ssl.key.b=2"))).kafka().get("ssl.key")))
        .isEqualTo("{'a':1,'b':'2'}");
    assertThat(json(SHOP.view(Layers.of(properties("kafka.a.b=1")).with(yaml("kafka: {a.b: 2}")))))
        .isEqualTo("{'kafka':{'a':{'b':2}}}");
  }

  @Test
  void nestedKeysOfAMapOfTextAreJoined() {
    Layers lower = yaml("logging: {root: WARN, org: {acme: DEBUG, other: {deep: INFO}}}");
    assertThat(SHOP.load(lower.with(properties("logging.org.acme=TRACE"))).logging())
        .isEqualTo(Map.of("root", "WARN", "org.acme", "TRACE", "org.other.deep", "INFO"));
    assertThat(SHOP.load(lower.with(yaml("logging: {org: !prefer {acme: OFF}}"))).logging())
        .isEqualTo(Map.of("root", "WARN", "org.acme", "OFF"));
    assertThat(faults(SHOP, yaml("logging: {a.b: x, a: {b: y}}")))
        .containsExactly("duplicate-key at 1.yaml:1:23");
  }

  @Test
  void oneValueGivenDottedAndNestedIsNoConflict() {
    assertThat(SHOP.load(yaml("db.user: a\ndb: {user: a}")).db().user()).contains("a");
    assertThat(fault(SHOP, yaml("db.user: a\ndb: {user: b}")).code()).isEqualTo("duplicate-key");
  }

  @Test
  void oneGlobInTwoFoldersIsTwoKeys(@TempDir Path dir) throws IOException {
    Path inner = Files.createDirectory(dir.resolve("inner"));
    Layers layers =
        Layers.of(
            Layer.file(Files.writeString(dir.resolve("a.yaml"), "overrides: {'*.html': 1}")),
            Layer.file(Files.writeString(inner.resolve("a.yaml"), "overrides: {'*.html': 2}")),
            Layer.file(Files.writeString(inner.resolve("b.yaml"), "overrides: {'*.html': 3}")));
    Map<Glob, Integer> expected = Map.of(Glob.of("*.html", dir), 1, Glob.of("*.html", inner), 3);
    assertThat(SHOP.load(layers).overrides()).isEqualTo(expected);
    assertThat(SHOP.load(Layers.of(SHOP.flatten(layers))).overrides()).isEqualTo(expected);
    assertThat(ShopBinder.origins(SHOP.load(layers)).overrides())
        .containsOnlyKeys(expected.keySet());
  }

  @Test
  void onlyTheBooleanResetsWhereAFormatCanTell() {
    Layers lower = yaml("rules: {r: {value: a, reason: why}}");
    for (Layer text :
        List.of(
            Layer.parse("a", "rules: {r: 'false'}", Format.YAML),
            Layer.parse("a", "rules.r = 'false'", Format.TOML),
            Layer.of("a", Map.of("rules", Map.of("r", "false"))))) {
      assertThat(SHOP.load(lower.with(text)).rules().get("r").reason()).contains("why");
    }
    for (Layer bool :
        List.of(
            Layer.parse("a", "rules.r = false", Format.TOML),
            env("APP_RULES_R", "false"),
            Layer.of("a", Map.of("rules", Map.of("r", false))))) {
      assertThat(SHOP.load(lower.with(bool)).rules().get("r").reason()).isEmpty();
    }
  }

  @Test
  void aTildeIsTheHomeFolderInAPath() {
    Path data = Path.of(System.getProperty("user.home"), "data");
    Shop shop = SHOP.load(yaml("data: !path ~/data").with(env("APP_HOME", "~/data")));
    assertThat(shop.data()).contains(data).isEqualTo(shop.home());
  }

  @Test
  void aDottedKeyOverridesTheNestedKeysOfAnUntypedMap() {
    assertThat(json(SHOP.view(yaml("kafka: {a: {b: 1, c: 1}}", "kafka: {a.b: 2, a.d: 2}"))))
        .isEqualTo("{'kafka':{'a':{'b':2,'c':1},'a.d':2}}");
  }

  @Test
  void aNullUnsetsTheKeysThatWereNestedUnderIt() {
    Layers layers = yaml("logging: {org: {acme: A}, org.kept: B}", "logging: {org: null}");
    assertThat(SHOP.load(layers).logging()).containsOnlyKeys("org.kept");
    assertThat(SHOP.load(Layers.of(SHOP.flatten(layers))).logging()).containsOnlyKeys("org.kept");
  }

  @ConfigSchema
  interface Groups {
    Map<String, List<String>> members();
  }

  @Test
  void nestedKeysOfAMapOfListsAreJoinedToo() {
    Layers layers =
        yaml("members: {org: {acme: [a]}}").with(properties("members.org.acme=b\nmembers.x[0]=c"));
    assertThat(ValuesTest_GroupsBinder.load(layers).members())
        .isEqualTo(Map.of("org.acme", List.of("a", "b"), "x", List.of("c")));
  }
}
