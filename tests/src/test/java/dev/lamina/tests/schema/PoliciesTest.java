package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Merger;
import dev.lamina.Origin;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoliciesTest {
  enum Day {
    MONDAY,
    FRIDAY
  }

  static final class Highest implements Merger<Integer> {
    @Override
    public Integer merge(Integer lower, Integer higher) {
      if (higher < 0) {
        throw new IllegalArgumentException("negative");
      }
      return Math.max(lower, higher);
    }
  }

  @ConfigSchema
  interface App {
    List<String> plain();

    @Prefer
    List<String> hosts();

    @Prefer
    Map<String, String> whole();

    @Concat(unique = true)
    List<Integer> ports();

    Set<Day> days();

    @Concat(by = "name")
    List<Plugin> plugins();

    @Concat(shallow = true)
    Map<String, Map<String, String>> options();

    @OneOrMany
    List<String> css();

    @MergeWith(Highest.class)
    Optional<Integer> limit();

    Optional<Map<String, String>> labels();

    Map<Day, Map<String, String>> rota();

    Map<String, Switch> rules();

    Optional<ConfigValue> extra();
  }

  interface Plugin {
    @Shorthand
    Optional<String> name();

    Map<String, String> settings();
  }

  interface Switch {
    @Shorthand(resetOn = "false")
    String value();

    Optional<String> severity();
  }

  @ConfigSchema(lists = ConfigSchema.Lists.PREFER)
  interface Replacing {
    List<String> plain();

    @Concat
    List<String> added();

    Map<String, List<String>> nested();
  }

  private static final Binder<App> APP = PoliciesTest_AppBinder.binder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      plain: [a] | plain: [a, b] | {'plain':['a','a','b']} | plain=[a, a, b]
      plain: [a] | plain: !prefer [] | {'plain':[]} | plain=[]
      hosts: [a, b, c] | hosts: [x] | {'hosts':['x']} | hosts=[x]
      hosts: [a] | hosts: [] | {'hosts':[]} | hosts=[]
      hosts: [a] | hosts: !concat [x] | {'hosts':['a','x']} | hosts=[a, x]
      whole: {a: 1} | whole: {b: 2} | {'whole':{'b':'2'}} | whole={b=2}
      ports: [1, 2] | ports: [02, 3, 3] | {'ports':[1,2,3]} | ports=[1, 2, 3]
      days: [friday] | days: [Monday, FRIDAY] | {'days':['friday','Monday']} | days=[FRIDAY, MONDAY]
      css: a | css: [b] | {'css':['a','b']} | css=[a, b]
      css: [a] | css: !prefer b | {'css':['b']} | css=[b]
      limit: 9 | limit: 3 | {'limit':9} | limit=Optional[9]
      limit: 9 | limit: !prefer 3 | {'limit':3} | limit=Optional[3]
      labels: {z: 1, a.example: 2} | labels: {b: 3, z: null} | {'labels':{'a.example':'2','b':'3'}} | {a.example=2, b=3}
      labels: {z: 1, a: 2} | labels: {a: 3} | {'labels':{'z':'1','a':'3'}} | {z=1, a=3}
      {} | labels: {} | {'labels':{}} | labels=Optional[{}]
      options: {a: {x: 1}, b: {x: 1}} | options: {a: {y: 2}} | {'options':{'a':{'y':'2'},'b':{'x':'1'}}} | options={a={y=2}, b={x=1}}
      rota: {MONDAY: {a: 1}} | rota: {monday: {b: 2}} | {'rota':{'MONDAY':{'a':'1','b':'2'}}} | rota={MONDAY={a=1, b=2}}
      plugins: [a, {settings: {x: 1}}] | plugins: [b, {name: a, settings: {y: 2}}] | {'plugins':[{'name':'a','settings':{'y':'2'}},{'settings':{'x':'1'}},{'name':'b'}]} | [Plugin[name=Optional[a], settings={y=2}], Plugin[name=Optional.empty
      rules: {a: {value: x, severity: high}} | rules: {a: y} | {'rules':{'a':{'value':'y','severity':'high'}}} | value=y, severity=Optional[high]
      rules: {a: {value: x, severity: high}} | rules: {a: false} | {'rules':{'a':{'value':'false'}}} | value=false, severity=Optional.empty
      extra: {html: {toc: true, theme: a}} | extra: {html: {theme: b}} | {'extra':{'html':{'toc':true,'theme':'b'}}} | "toc":true
      extra: {pdf: {}} | extra: !prefer {html: {}} | {'extra':{'html':{}}} | extra=Optional[{"html":{}}]
      """)
  void gettersViewAndFlattenAgree(String lower, String higher, String view, String bound) {
    Layers layers = yaml(lower, higher);
    Layers flat = Layers.of(APP.flatten(layers));
    assertThat(json(APP.view(layers))).isEqualTo(view);
    assertThat(json(APP.view(flat))).isEqualTo(view);
    assertThat(APP.load(layers).toString()).contains(bound);
    assertThat(APP.load(flat)).isEqualTo(APP.load(layers));
  }

  @Test
  void aTagBeatsTheGetterWhichBeatsTheSchema() {
    Replacing config =
        PoliciesTest_ReplacingBinder.load(
            yaml(
                "{plain: [a], added: [a], nested: {p: [a], q: [a]}}",
                "{plain: [b], added: [b], nested: {p: [b], q: !concat [b]}}"));
    assertThat(config.plain()).containsExactly("b");
    assertThat(config.added()).containsExactly("a", "b");
    assertThat(config.nested()).isEqualTo(Map.of("p", List.of("b"), "q", List.of("a", "b")));
  }

  @Test
  void originsFollowTheItemsThatWereKept() {
    var origins =
        PoliciesTest_AppBinder.origins(
            APP.load(
                yaml(
                    "ports: [1, 2]\nplugins: [a]",
                    "ports: [2, 3]\nplugins: [{name: a, settings: {x: y}}]")));
    assertThat(origins.ports())
        .map(Origin::toString)
        .containsExactly("1.yaml:1:9", "1.yaml:1:12", "2.yaml:1:12");
    assertThat(origins.plugins().get(0).settings().get("x")).hasToString("2.yaml:2:35");
  }

  @Test
  void aMergersFaultsAreLocated() {
    assertThat(faults(APP, yaml("limit: 1", "limit: -1", "limit: 2")))
        .containsExactly("merge-failed at 2.yaml:1:8");
    assertThat(faults(APP, yaml("limit: a", "limit: b")))
        .containsExactly("invalid-value at 1.yaml:1:8", "invalid-value at 2.yaml:1:8");
  }

  @Test
  void aMapKeyThatDoesNotFitOrRepeatsIsAnErrorAtTheKey() {
    assertThat(faults(APP, yaml("rota: {sunday: {}}")))
        .containsExactly("invalid-value at 1.yaml:1:8");
    assertThat(faults(APP, yaml("rota: {monday: {}, MONDAY: {}}")))
        .containsExactly("duplicate-key at 1.yaml:1:20");
  }

  @Test
  void longListsMergeByKeyAndDropRepeats() {
    List<Integer> numbers = java.util.stream.IntStream.range(0, 50_000).boxed().toList();
    Layer layer = Layer.of("many", Map.of("ports", numbers, "plugins", numbers));
    App app = APP.load(Layers.of(layer, layer));
    assertThat(app.ports()).isEqualTo(numbers);
    assertThat(app.plugins()).hasSize(50_000);
  }

  @Test
  void collectionsCannotBeChanged() {
    App app = APP.load(yaml("{plain: [a], whole: {a: b}, days: [monday]}"));
    assertThatThrownBy(() -> app.plain().clear()).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> app.whole().clear()).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> app.days().clear()).isInstanceOf(UnsupportedOperationException.class);
  }
}
