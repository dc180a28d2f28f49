package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the JSON Schema to what the binder really does. Layers are JSON with single quotes. */
class JsonSchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);

  @TempDir static Path folder;
  private static Build build;
  private static URLClassLoader loader;
  private static Binder<?> binder;
  private static String text;
  private static Schema schema;

  @BeforeAll
  static void compile() throws Exception {
    build =
        new Build(folder, Build.Compiler.JAVAC)
            .resource("valid/Editable.java")
            .resource("valid/Shapes.java")
            .resource("valid/Clashes.java")
            .succeeds();
    loader = build.loader();
    binder = binder("Editable");
    text = build.described("valid.Editable.schema.json");
    schema = REGISTRY.getSchema(text);
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'$schema': 'app.schema.json', 'x-anchors': {'a': 1}}",
        "{'title': 'a', 'workers': 64, 'tiny': -128, 'ratio': 0.5, 'verbose': false, 'agreed': true}",
        "{'title': 1.10, 'code': 'abc', 'word': 'abc', 'a+b': 3}",
        "{'threads': 2}",
        "{'verbose': 0, 'agreed': 1}",
        "{'weights': {'org': {'acme': {'a': 1}, 'b': null}}}",
        "{'ports': '${PORTS}', 'labels': '${LABELS:-a,b}'}",
        "{'ports!remove': [1, 2, 3, 4], 'css!remove': 'a', 'labels!remove,str': ['a']}",
        "{'jobs!remove': [1, {'id': 2}], 'extra!remove': [1], 'labels!remove': '${PORTS}'}",
        "{'queues': {'_': {'owner': {}}}, 'lanes': {'_': {'id': 1}, 'low': {}}}",
        "{'%dev': {'workers': 2}, '%dev,test.workers': 3}",
        "{'spring': {'config': {'activate': {'on-profile': 'dev'}}}}",
        "{'spring.config.activate.on-cloud-platform': 'heroku', 'spring.profiles': ['a']}",
        "{'spring': {'profiles': 'dev', 'config.activate': {'on-profile': 'dev'}}}",
        "{'timeout': '30s', 'limit': '1MB', 'level': 'very-high'}",
        "{'limit': 1024, 'level': 'VERY_HIGH'}",
        "{'title': null, 'workers': null, 'agreed': null, 'level': null, 'ports': null, 'tree': null, 'store': null}",
        "{'weights': {'a.b': 1, 'gone': null}, 'colours': {'low': 'red'}}",
        "{'ports!prefer': [1], 'title!str': 'a', 'css!concat_str': ['a'], 'tree!prefer': {}}",
        "{'css': 'a.css', 'plugins': 'spell'}",
        "{'plugins': {'name': 'spell'}}",
        "{'plugins': ['spell', {'name': 'lint', 'settings': {'a': 'b'}}]}",
        "{'store': {'type': 'memory'}}",
        "{'store': {'type': 's3', 'name': 'backups'}}",
        "{'nested': {'nested': {'workers': 2}}}",
        "{'tree': {'children': [{'children': [{'value': 1}]}]}}",
        "{'lenient': {'unknown': 1, 'tree': {'unknown': 1}}}",
        "{'extra': [1, {'a': null}], 'password': 'p', 'login': {'pin': '1'}}"
      })
  void whatBindsValidates(String layer) {
    assertThat(failure(layer)).isEmpty();
    assertThat(schema.validate(json(layer), InputFormat.JSON)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'titel': 'a'}",
        "{'title!prefre': 'a'}",
        "{'title': ['a']}",
        "{'workers': 'many'}",
        "{'workers': 1.5}",
        "{'workers': 0}",
        "{'threads': 65}",
        "{'tiny': 128}",
        "{'ratio': 0}",
        "{'verbose': 2}",
        "{'agreed': false}",
        "{'agreed': 0}",
        "{'weights': {'org': {'acme': 'heavy'}}}",
        "{'colours': {'low': {'a': 'red'}}}",
        "{'ports': '1,${PORTS}'}",
        "{'title!remove': ['a']}",
        "{'weights!remove': ['a']}",
        "{'ports!remove': 1}",
        "{'jobs': [1]}",
        "{'queues': {'_': {'id': 'x'}}}",
        "{'spring': {'config': {'import': 'a'}}}",
        "{'nested': {'%dev': {}}}",
        "{'timeout': 30}",
        "{'level': 'middle'}",
        "{'code': 'a'}",
        "{'code': 'ab1'}",
        "{'labels': [' ']}",
        "{'aab': 3}",
        "{'ports': [0]}",
        "{'ports': [null]}",
        "{'ports': [1, 2, 3, 4]}",
        "{'ports': {'a': 1}}",
        "{'ports!prefer': ['x']}",
        "{'css': {'a': 'b'}}",
        "{'weights': {'a': 'heavy'}}",
        "{'colours': {'middle': 'red'}}",
        "{'plugins': [{'name': 'a', 'setting': {}}]}",
        "{'plugins': [['a']]}",
        "{'store': {'type': 'tape'}}",
        "{'store': {'type': 'memory', 'name': 'a'}}",
        "{'nested': {'x-anchors': 1}}",
        "{'tree': 1}",
        "{'tree': {'children': [{'unknown': 1}]}}",
        "{'lenient': {'tree': {'value': 'x'}}}"
      })
  void whatFailsToBindDoesNot(String layer) {
    assertThat(failure(layer)).isPresent();
    assertThat(schema.validate(json(layer), InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'store': {'name': 'backups'}}",
        "{'plugins': [{'settings': {}}]}",
        "{'workers': '${WORKERS}', 'code': '${CODE}'}",
        "{'workers!expr': 'cores * 2'}"
      })
  void whatOtherLayersOrTheAppMayCompleteValidates(String layer) {
    assertThat(schema.validate(json(layer), InputFormat.JSON)).isEmpty();
  }

  @Test
  void aProfilesKeysAreCheckedThoughItMayNotBeActive() {
    assertThat(schema.validate(json("{'%dev': {'titel': 'a'}}"), InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Mail | true  | {'app': {'mail': {'out': {'port': 1, 'x-a': 1}, 'in': 1}, 'a': 1}, 'b': 1}
          Mail | true  | {'app.mail.out': {'port': 1}}
          Mail | true  | {'app.mail.out.port': 1, 'port': 'not ours'}
          Mail | true  | {'app': null, '%dev': {'app.mail': {'out': {'port': 1}}}}
          Mail | false | {'app': {'mail': {'out': {'prot': 1}}}}
          Mail | false | {'app.mail.out': {'port': 'x'}}
          Mail | false | {'app.mail': {'out': {'prot': 1}}}
          Mail | false | {'app': {'mail.out': {'prot': 1}}}
          Mail | true  | {'app': {'mail': 1}}
          Mail | false | {'app': {'mail': {'out': 1}}}
          Boot | true  | {'spring': {'port': 1, 'config': {'activate': {'on-profile': 'a'}}}}
          Boot | false | {'spring': {'prot': 1}}
          """)
  void agreesWithTheBinderOnKeysThatAreNotTheSchemas(String root, boolean isValid, String layer)
      throws Exception {
    Schema own = REGISTRY.getSchema(build.described("valid.Editable." + root + ".schema.json"));

    assertThat(failure(binder("Editable_" + root), layer).isEmpty()).as("binds").isEqualTo(isValid);
    assertThat(own.validate(json(layer), InputFormat.JSON).isEmpty()).isEqualTo(isValid);
  }

  @Test
  void pathsAndVariablesAreWholeUnderAPrefix() throws IOException {
    assertThat(build.described("valid.Editable.Mail.md"))
        .contains("| `app.mail.out.port` |", "## `app.mail.out.owner`")
        .contains("`<PREFIX>_APP_MAIL_OUT_OWNER_NAME`");
    assertThat(build.described("valid.Editable.Mail.schema.json"))
        .contains("<PREFIX>_APP_MAIL_OUT_PORT");
  }

  @Test
  void theReferenceSaysWhereEntryDefaultsMayGiveAKey() throws IOException {
    assertThat(build.described("valid.Editable.md"))
        .contains("`queues.<key>.id` | a whole number | **required**, here or in `queues._` |")
        .contains("**required**, here or in `queues._.owner` |")
        .contains("`jobs[<n>].id` | a whole number | **required** |")
        .contains("items merged by id, each value replaced");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Editable", "Editable.Mail", "Shapes", "Clashes"})
  void isAValidDraft7Schema(String name) throws IOException {
    // The validator has this meta-schema in its jar.
    Schema meta =
        REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
    String written = build.described("valid." + name + ".schema.json");

    assertThat(meta.validate(written, InputFormat.JSON)).isEmpty();
    REGISTRY.getSchema(written).initializeValidators();
  }

  @Test
  void defaultsHaveTheirJsonTypes() throws IOException {
    JsonNode properties = new ObjectMapper().readTree(text).get("properties");

    assertThat(properties.at("/workers/default")).hasToString("4");
    assertThat(properties.at("/verbose/default")).hasToString("true");
    assertThat(properties.at("/pause/default").textValue()).isEqualTo("250ms");
    assertThat(properties.at("/ports/default")).hasToString("[1,2]");
    assertThat(properties.at("/odd/default").textValue()).isEqualTo("*a* | <b>\n`c` \"\\");
  }

  @Test
  void noFileHoldsTheDefaultOfASecret() throws IOException {
    assertThat(text).contains("\"pin\"").doesNotContain("hunter");
    assertThat(build.described("valid.Editable.md"))
        .contains("`login.pin`")
        .doesNotContain("hunter");
  }

  @Test
  void theReferenceKeepsUsersTextInItsCellAndStopsAtRecursion() throws IOException {
    assertThat(build.described("valid.Editable.md"))
        .contains("| `` *a* \\| <b>\\n`c` \"\\ `` |")
        .contains("## `tree.children[<n>]`\n\nIt has the same keys as `tree`.");
  }

  private static Binder<?> binder(String root) throws ReflectiveOperationException {
    return (Binder<?>)
        loader.loadClass("valid." + root + "Binder").getMethod("binder").invoke(null);
  }

  private static Optional<String> failure(String layer) {
    return failure(binder, layer);
  }

  private static Optional<String> failure(Binder<?> binder, String layer) {
    try {
      Layers layers = Layers.of(Layer.parse("layer.json", json(layer), Format.JSON));
      var unused = binder.load(layers.withPlaceholders(Map.of("PORTS", "1,2")));
      return Optional.empty();
    } catch (ConfigException e) {
      return Optional.of(e.getMessage());
    }
  }

  private static String json(String layer) {
    return layer.replace('\'', '"');
  }
}
