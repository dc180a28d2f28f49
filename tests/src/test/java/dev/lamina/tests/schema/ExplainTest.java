package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Prefer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExplainTest {
  @ConfigSchema
  interface App {
    int port();

    default int workers() {
      return 4;
    }

    List<String> plugins();

    @Prefer
    List<String> hosts();

    Map<String, String> labels();

    Secret<String> pin();

    Optional<String> proxy();
  }

  private static final Layers LAYERS =
      yaml(
          "port: 1\nplugins: [a]\nhosts: [h]\nlabels: {a: b}\npin: one\nproxy: p",
          "port: 2\nplugins: [b]\nhosts: [i]\nlabels: !prefer {a: c}\npin: two\nproxy: null");

  @Test
  void theReportGivesEachValueItsOriginItsRivalsAndTheRule() {
    assertThat(ExplainTest_AppBinder.binder().view(LAYERS).explain())
        .isEqualTo(
            """
        port = 2
          from 2.yaml:1:7
          overrides 1 from 1.yaml:1:7
          because a later value wins
        workers = 4
          from default of ExplainTest.App.workers()
        plugins is a list of 2 items
          from 1.yaml:2:10
          from 2.yaml:2:10
          because lists concatenate
        plugins[0] = "a"
          from 1.yaml:2:11
        plugins[1] = "b"
          from 2.yaml:2:11
        hosts is a list of 1 item
          from 2.yaml:3:8
          overrides a list of 1 item from 1.yaml:3:8
          because @Prefer replaces
        hosts[0] = "i"
          from 2.yaml:3:9
        labels is a map
          from 2.yaml:4:17
          overrides a map from 1.yaml:4:9
          because !prefer replaces
        labels.a = "c"
          from 2.yaml:4:21
          overrides b from 1.yaml:4:13
          because labels was replaced: !prefer replaces
        pin = ******
          from 2.yaml:5:6
          overrides a secret from 1.yaml:5:6
          because a later value wins
        proxy is not set
          unset by the null at 2.yaml:6:8
          overrides p from 1.yaml:6:8
          because null unsets""");
  }

  @Test
  void withoutASchemaKeysThatLookSecretAreMasked() {
    ConfigValue root = yaml("db: {password: one}", "db: {password: two}").root();
    assertThat(root.explain() + root).contains("db.password = ******").doesNotContain("one", "two");
    assertThat(root.at("db.password").asString()).isEqualTo("two");
  }
}
