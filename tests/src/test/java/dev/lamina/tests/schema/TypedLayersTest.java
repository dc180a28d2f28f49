package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.entry;

import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Markdown;
import dev.lamina.Secret;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Key;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TypedLayersTest {
  @ConfigSchema
  interface App {
    @Default("none")
    String title();

    Optional<String> motto();

    @Key("a.b")
    OptionalInt count();

    Optional<Duration> timeout();

    Optional<Boolean> verbose();

    @Concat
    Optional<Markdown> notes();

    Optional<ConfigValue> extra();

    List<@NotBlank String> tags();

    Map<String, Integer> weights();

    Server server();

    Optional<Server> spare();

    @Concat(by = "host")
    List<Server> mirrors();

    @EntryDefaults("_")
    Map<String, Login> logins();

    Map<Level, Range<Integer>> ranges();

    Optional<Store> store();

    Optional<App> next();

    Optional<Secret<Integer>> pin();

    Set<Secret<String>> tokens();

    Optional<Secret<Server>> vault();
  }

  interface Server {
    @Default("localhost")
    String host();

    @Max(65535)
    default int port() {
      return 80;
    }
  }

  enum Level {
    VERY_LOW
  }

  record Login(String user, Secret<String> word, List<String> roles, Optional<String> note) {}

  record Range<T>(T min, T max) {}

  sealed interface Store {
    record Memory() implements Store {}

    @Key("s3")
    record Bucket(String name, Optional<Secret<String>> code) implements Store {}
  }

  @ConfigSchema(prefix = "app.\"mail.out\"")
  record Mail(String host, int port) {}

  private static Layers over(String lower, Consumer<TypedLayersTest_AppBinder.AppDraft> values) {
    return yaml(lower)
        .withPlaceholders(Map.of())
        .with(TypedLayersTest_AppBinder.layer("test", values));
  }

  private static App load(String lower, Consumer<TypedLayersTest_AppBinder.AppDraft> values) {
    return TypedLayersTest_AppBinder.load(over(lower, values));
  }

  @Test
  void aValueReplacesTheInheritedOneAndLeavesTheRest() {
    App app =
        load(
            "{title: low, motto: kept, notes: low, server: {host: a, port: 1}}",
            c ->
                c.title("first")
                    .title("x")
                    .count(3)
                    .timeout(Duration.ofNanos(7))
                    .notes(Markdown.literal("high"))
                    .server(s -> s.port(0)));

    assertThat(app.title()).isEqualTo("x");
    assertThat(app.motto()).contains("kept");
    assertThat(app.count()).hasValue(3);
    assertThat(app.timeout()).contains(Duration.ofNanos(7));
    assertThat(app.notes().orElseThrow().source()).isEqualTo("high");
    assertThat(app.server()).hasToString("Server[host=a, port=0]");
  }

  @Test
  void callsForOneSectionAddUpAndAnEmptyOneMakesItPresent() {
    App app =
        load(
            "{}",
            c ->
                c.server(s -> s.host("b"))
                    .server(s -> s.port(2))
                    .spare(s -> {})
                    .next(n -> n.next(deep -> deep.title("deep"))));

    assertThat(app.server().host()).isEqualTo("b");
    assertThat(app.server().port()).isEqualTo(2);
    assertThat(app.spare().map(Server::port)).contains(80);
    assertThat(app.next().flatMap(App::next).map(App::title)).contains("deep");
  }

  @Test
  void aListOrMapReplacesTheInheritedOne() {
    ConfigValue raw = yaml("{b: [1]}", "{b: [2]}").root();
    App app =
        load(
            "{tags: [a], weights: {a: 1}, tokens: [t], extra: {a: 1}, mirrors: [{host: old}]}",
            c ->
                c.tags(List.of("b"))
                    .weights(Map.of("b.c!prefer", 2))
                    .tokens(Set.of())
                    .extra(raw)
                    .mirrors(s -> s.host("x"))
                    .mirrors(s -> s.host("y")));

    assertThat(app.tags()).containsExactly("b");
    assertThat(app.weights()).containsExactly(entry("b.c!prefer", 2));
    assertThat(app.tokens()).isEmpty();
    assertThat(json(app.extra().orElseThrow())).isEqualTo("{'b':[1,2]}");
    assertThat(app.mirrors()).extracting(Server::host).containsExactly("x", "y");
  }

  @Test
  void anEntryMergesWithTheInheritedOnes() {
    App app =
        load(
            "logins: {a: {user: ann, roles: [r]}, b: {user: bob}}",
            c -> c.logins("_", l -> l.word("w")).logins("a", l -> l.roles(List.of("s"))));

    assertThat(app.logins())
        .containsExactly(
            entry("a", new Login("ann", Secret.of("w"), List.of("s"), Optional.empty())),
            entry("b", new Login("bob", Secret.of("w"), List.of(), Optional.empty())));
  }

  @Test
  void aWholeSectionReplacesAndALambdaThenChangesIt() {
    Server server = load("server: {host: given}", c -> {}).server();
    App app =
        load(
            "{server: {port: 1}, store: {type: s3, name: a, code: c}, ranges: {very-low: {}}}",
            c ->
                c.server(server)
                    .store(new Store.Bucket("b", Optional.empty()))
                    .store(s -> s.bucket(b -> {}))
                    .ranges(Map.of(Level.VERY_LOW, new Range<>(1, 2)))
                    .ranges(Level.VERY_LOW, r -> r.max(9)));

    assertThat(app.server()).isEqualTo(server);
    assertThat(app.store()).contains(new Store.Bucket("b", Optional.empty()));
    assertThat(app.ranges()).containsExactly(entry(Level.VERY_LOW, new Range<>(1, 9)));
  }

  @Test
  void aSubtypeKeepsTheKeysOfItsOwnTypeOnly() {
    String lower = "store: {type: s3, name: a}";

    assertThat(load(lower, c -> c.store(s -> s.bucket(b -> b.code("c")))).store())
        .contains(new Store.Bucket("a", Optional.of(Secret.of("c"))));
    assertThat(load(lower, c -> c.store(s -> s.bucket(b -> b.name("b")).memory(m -> {}))).store())
        .contains(new Store.Memory());
  }

  @Test
  void textIsNeverExpanded() {
    App app = load("motto: <${title}>", c -> c.title("${none} $${x}").tags(List.of("${none}")));

    assertThat(app.title()).isEqualTo("${none} $${x}");
    assertThat(app.tags()).containsExactly("${none}");
    assertThat(app.motto()).contains("<${none} $${x}>");
  }

  @Test
  void secretsStayMaskedWithoutTheSchema() {
    Login login = new Login("ann", Secret.of("hush-1"), List.of(), Optional.empty());
    Layers layers =
        over(
            "{}",
            c ->
                c.pin(4711)
                    .tokens(Set.of(Secret.of("hush-2")))
                    .logins(Map.of("a", login))
                    .logins("b", l -> l.user("bob").word("hush-3"))
                    .store(s -> s.bucket(b -> b.name("shown").code("hush-4")))
                    .vault(s -> s.host("hush-5")));

    for (ConfigValue root :
        List.of(layers.root(), TypedLayersTest_AppBinder.binder().view(layers))) {
      assertThat(root.toString()).contains("ann", "shown").doesNotContain("hush", "4711");
      for (String path : List.of("pin", "tokens", "logins.a", "logins.b.word", "store", "vault")) {
        assertThat(root.at(path).explain()).contains("test").doesNotContain("hush", "4711");
      }
    }
    App app = TypedLayersTest_AppBinder.load(layers);
    assertThat(app.pin().map(Secret::reveal)).contains(4711);
    assertThat(app.logins()).containsEntry("a", login);
  }

  @Test
  void numbersAndBooleansAreSuchWithoutTheSchema() {
    assertThat(json(over("{}", c -> c.title("1").verbose(true).server(s -> s.port(0))).root()))
        .isEqualTo("{'title':'1','verbose':true,'server':{'port':0}}");
  }

  @Test
  void constraintsApplyAndNameTheLayer() {
    Layers layers = over("{}", c -> c.tags(List.of(" ")).server(s -> s.port(70_000)));

    assertThat(faults(TypedLayersTest_AppBinder.binder(), layers))
        .hasSize(2)
        .allSatisfy(fault -> assertThat(fault).startsWith("constraint").contains("test"));
  }

  @Test
  void originsNameTheLayerAndFlatteningChangesNothing() {
    Layers layers = over("{motto: m, tags: [a]}", c -> c.title("${x}").tags(List.of("b")));
    App app = TypedLayersTest_AppBinder.load(layers);
    Layer flat = TypedLayersTest_AppBinder.binder().flatten(layers);

    assertThat(TypedLayersTest_AppBinder.origins(app).title().layer()).isEqualTo("test");
    assertThat(TypedLayersTest_AppBinder.load(Layers.of(flat))).isEqualTo(app);
  }

  @Test
  void theValuesLieUnderThePrefix() {
    Layers layers =
        yaml("{app: {mail.out: {host: a, port: 1}, other: 1}}")
            .with(TypedLayersTest_MailBinder.layer("test", m -> m.port(2)));

    assertThat(TypedLayersTest_MailBinder.load(layers)).isEqualTo(new Mail("a", 2));
    assertThat(layers.root().at("app.other").asString()).isEqualTo("1");
  }

  @Test
  @SuppressWarnings("NullAway")
  void aNullNamesItsSetter() {
    Map<String, Consumer<TypedLayersTest_AppBinder.AppDraft>> mistakes =
        Map.of(
            "motto", c -> c.motto(null),
            "tags", c -> c.tags(Arrays.asList("a", null)),
            "weights", c -> c.weights(Collections.singletonMap("a", null)),
            "logins", c -> c.logins(null, l -> {}),
            "ranges", c -> c.ranges(Level.VERY_LOW, null));

    mistakes.forEach(
        (setter, values) ->
            assertThatNullPointerException()
                .isThrownBy(() -> over("{}", values))
                .withMessageStartingWith(setter + "(...) was given"));
    assertThatNullPointerException()
        .isThrownBy(() -> TypedLayersTest_AppBinder.layer(null, c -> {}))
        .withMessage("a layer needs a name");
  }
}
