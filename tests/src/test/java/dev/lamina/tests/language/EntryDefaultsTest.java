package dev.lamina.tests.language;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.Secret;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryDefaultsTest {
  @ConfigSchema
  interface App {
    @EntryDefaults("_")
    Map<String, Db> dbs();

    @EntryDefaults("default")
    @Concat(shallow = true)
    Map<String, Db> shallow();
  }

  record Db(String url, @Default("1") int size, List<String> tags, Optional<Secret<String>> word) {}

  private static final Binder<App> APP = EntryDefaultsTest_AppBinder.binder();

  private static String brief(Map<String, Db> dbs) {
    return dbs.entrySet().stream()
        .map(db -> db.getKey() + " " + db.getValue().size() + db.getValue().tags())
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dbs: {_: {size: 5}}                      | {}                                 | ''
      dbs: {a: {url: u}, b: {url: u, size: 2}} | dbs: {_: {size: 5}}                | a 5[]; b 2[]
      dbs: {_: {url: u, tags: [x]}, a: {}}     | dbs: {_: {size: 5}, b: {tags: [y]}} | a 5[x]; b 5[x, y]
      dbs: {_: {url: u, tags: [x, y]}}         | dbs: {a: {tags: !remove [x]}}      | a 1[y]
      dbs: {_: {size: 5}}                      | dbs: {a: !prefer {url: u}}         | a 1[]
      dbs: {_: {size: 5}, a: null}             | dbs: {a: {url: u}}                 | a 5[]
      dbs: {_: {size: 5}, a: {url: u}}         | dbs: {_: null}                     | a 1[]
      """)
  void oneEntryLiesBeneathTheOthers(String lower, String higher, String expected) {
    assertThat(APP.check(yaml(lower, higher))).isEmpty();
    assertThat(brief(APP.load(yaml(lower, higher)).dbs())).isEqualTo(expected);
  }

  @Test
  void everySourceCanWriteIt() {
    for (Layer layer :
        List.of(
            properties("dbs._.size=5"),
            env("APP_DBS___SIZE", "5"),
            Layer.args("--dbs._.size=5"),
            Layer.parse("a", "[dbs._]\nsize = 5", Format.TOML))) {
      assertThat(brief(APP.load(yaml("dbs: {a: {url: u}}").with(layer)).dbs())).isEqualTo("a 5[]");
    }
    assertThat(
            brief(
                APP.load(
                        yaml("shallow: {a: {url: u, size: 2}}", "shallow: {a: {url: u}}")
                            .with(env("APP_SHALLOW_DEFAULT_SIZE", "5")))
                    .shallow()))
        .isEqualTo("a 5[]");
  }

  @Test
  void anInheritedValueKeepsItsOriginAndItsSecrecy() {
    Layers layers = yaml("dbs: {_: {size: 5, word: hunter22}}", "dbs: {a: {url: u}}");
    assertThat(EntryDefaultsTest_AppBinder.origins(APP.load(layers)).dbs().get("a").size())
        .hasToString("1.yaml:1:17");
    assertThat(json(APP.view(layers)))
        .isEqualTo("{'dbs':{'a':{'size':5,'word':'******','url':'u'}}}");
    assertThat(fault(APP, yaml("dbs: {_: {size: x, word: hunter22}}")).render())
        .doesNotContain("hunter22");
  }

  @Test
  void aFaultInItIsToldOnce() {
    assertThat(APP.check(yaml("dbs: {_: {url: u, size: x, typo: 1}, a: {}, b: {}}")))
        .map(Diagnostic::path)
        .containsExactly("dbs._.size", "dbs._.typo");
    assertThat(APP.check(yaml("dbs: {_: {size: 2}, a: {}, b: {}}")))
        .map(Diagnostic::path)
        .containsExactly("dbs.a.url", "dbs.b.url");
  }

  @Test
  void reloadNamesTheEntriesThatInherit() {
    try (LiveConfig<App> live =
        LiveConfig.start(
            Layers.builder()
                .text("a", "dbs: {a: {url: u}, b: {url: u, size: 2}}", Format.YAML)
                .text("b", "", Format.YAML),
            APP)) {
      List<String> keys = new ArrayList<>();
      live.onChange(change -> keys.addAll(change.keys()));
      live.replace(Layer.parse("b", "dbs._.size: 5", Format.YAML));
      assertThat(keys).containsExactly("dbs.a.size");
    }
  }

  @Test
  void aPlaceholderMayNameIt() {
    Layers layers = yaml("dbs: {_: {url: u}, a: {url: '${dbs._.url}/a'}}");
    assertThat(APP.load(layers.withPlaceholders(Map.of())).dbs().get("a").url()).isEqualTo("u/a");
  }
}
