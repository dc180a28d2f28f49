package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that could pass for something else, or nest without end. */
class EdgesTest {
  @ConfigSchema
  interface App {
    default List<Server> servers() {
      return List.of(new Server("a", 1), new Server("b", 1));
    }

    Optional<Host> host();

    Optional<Login> login();

    Map<String, String> level();

    Set<String> names();

    Set<String> others();

    Db db();

    Optional<App> child();

    Set<Branch> branches();

    Optional<Secret<String>> word();
  }

  record Server(@Default("h") String host, @Default("1") int port) {}

  static final class Host {
    private Host() {}

    public static Host of(String name) {
      return new Host();
    }
  }

  sealed interface Login {}

  record Basic() implements Login {}

  record Anonymous() implements Login {}

  interface Db {
    Optional<String> name();

    Optional<String> user();
  }

  interface Branch {
    Set<Branch> branches();
  }

  private static final Binder<App> APP = EdgesTest_AppBinder.binder();

  @Test
  void aFieldOfAnItemThatNoLayerGivesIsNotTheWholeList() {
    assertThat(faults(APP, Layers.of(env("APP_SERVERS_1_PORT", "9"))))
        .containsExactly("invalid-index at environment variable APP_SERVERS_1_PORT");
  }

  @Test
  void anArgumentWithoutAValueIsNotTheTextTrue() {
    assertThat(fault(APP, Layers.of(Layer.args("--host"))).message())
        .isEqualTo("--host must be a Host, found no value after it");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "login: {type: basic, Type: anonymous}",
        "login: {type: basic}\nlogin.type: anonymous"
      })
  void twoTypeKeysInOneLayerAreAnError(String text) {
    assertThat(fault(APP, yaml(text)).code()).isEqualTo("duplicate-key");
  }

  @Test
  void aDoubleUnderscoreInTheKeyOfAScalarIsADot() {
    assertThat(APP.load(Layers.of(env("APP_LEVEL__ORG__ACME", "x"))).level())
        .isEqualTo(Map.of("org.acme", "x"));
  }

  @Test
  void aBareKeyWarnsOfWhatLiesUnderAnEmptyMapUnlessThatClearedIt() {
    assertThat(faults(APP, yaml("level: {a: b}", "level: {}", "level:")))
        .containsExactly("bare-null at 3.yaml:1:1");
    assertThat(faults(APP, yaml("level: {a: b}", "level: !prefer {}", "level:"))).isEmpty();
  }

  @Test
  void aPlaceholderDoesNotPassAnExpressionOffAsItsValue() {
    Layers layers =
        yaml("db: {name: !expr 1 + 1, user: '${db.name}'}")
            .withPlaceholders(Map.of())
            .withEvaluator(expr -> 2);
    assertThat(faults(APP, layers)).containsExactly("unresolved-placeholder at 1.yaml:1:32");
  }

  @Test
  void aPlaceholderMayNameAKeyThatTheSchemaLacks() {
    Layers layers =
        yaml("x-a: {b: 1}\ndb: {name: '${x-a.b}'}", "x-a: {b: '${db.user}'}\ndb: {user: u}");
    assertThat(APP.load(layers.withPlaceholders(Map.of())).db().name()).contains("u");
    assertThat(APP.check(layers.with(yaml("x-a: {b: '${db.name}'}")).withPlaceholders(Map.of())))
        .extracting(Diagnostic::code)
        .containsOnly("cyclic-placeholder");
  }

  @Test
  void anIndexThatChangesAnItemLeavesNoRepeatAndLosesNoItem() {
    Layers layers = yaml("names: [a, b]").with(env("APP_NAMES_1", "a"));
    assertThat(APP.view(layers).get("names").toJson()).isEqualTo("[\"a\"]");
    assertThat(APP.load(layers.with(yaml("names: [b]"))).names()).containsExactly("a", "b");
  }

  @Test
  void aClashOfFlatKeysNamesThemInFull() {
    assertThat(fault(APP, Layers.of(Stacks.properties("names=a\nnames[0]=b"))).message())
        .startsWith("\"names[0]\" and \"names\"");
  }

  @Test
  void setsMayReferToOtherKeysButNotToEachOther() {
    assertThat(
            APP.load(
                    yaml("level: {a: x}\nnames: ['${level.a}', x, '${others[0]}']\nothers: [y]")
                        .withPlaceholders(Map.of()))
                .names())
        .containsExactly("x", "y");
    assertThat(
            APP.check(
                yaml("level: {a: '${others[0]}'}\nnames: ['${level.a}']\nothers: ['${names[0]}']")
                    .withPlaceholders(Map.of())))
        .extracting(Diagnostic::code)
        .containsOnly("cyclic-placeholder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"db: {user: u}", "level: {a: b}"})
  void anOverlayOnAnEvaluatedSectionEqualsTheSameLayersReadAfresh(String higher) {
    Layers base = yaml("db: !expr db").withEvaluator(expr -> Map.of("name", "n"));
    Layers overlay = base.with(Layer.parse("higher", higher, Format.YAML));
    assertThat(APP.bind(overlay)).isEqualTo(APP.load(Layers.of().with(overlay)));
  }

  @Test
  void nestingUpToTheLimitBinds() {
    Layers layers = yaml("{child: ".repeat(255) + "{word: x}" + "}".repeat(255));
    assertThat(APP.load(layers).toString()).contains("word=Optional[******]");
    assertThat(APP.view(layers).explain()).contains("child.word = ******");
  }

  @Test
  void dottedKeysCannotNestWithoutEnd() {
    String level = "{" + "child.".repeat(99) + "child: ";
    assertThat(fault(APP, yaml(level.repeat(200) + "{}" + "}".repeat(200))).code())
        .isEqualTo("limit-exceeded");
  }

  @Test
  void setsWithinSetsAreNotReadAgainAtEveryLevel() {
    App app = APP.load(yaml("{branches: [{}, {}, ".repeat(60) + "{}" + "]}".repeat(60)));
    assertThat(app.branches()).hasSize(2);
  }
}
