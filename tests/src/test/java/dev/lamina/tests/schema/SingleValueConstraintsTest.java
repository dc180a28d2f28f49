package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Converter;
import dev.lamina.Secret;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.Default;
import dev.lamina.diagnostic.Diagnostic;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constraints inside a type that a factory or converter makes from one value. */
class SingleValueConstraintsTest {
  record Host(@Pattern(regexp = "[a-z]+") String name) {
    static Host of(String text) {
      return new Host(text);
    }
  }

  record Route(List<@NotBlank String> steps, Map<@Size(max = 2) String, Host> hosts) {
    static Route parse(String text) {
      List<String> steps = List.of(text.split("/", -1));
      return new Route(steps, Map.of(steps.get(0), new Host(steps.get(steps.size() - 1))));
    }
  }

  interface Name {
    @Size(max = 3, message = "at most {max} letters")
    String text();

    @AssertTrue
    default boolean isCalm() {
      return text().charAt(0) != '!';
    }

    static Name of(String text) {
      return () -> text;
    }
  }

  sealed interface Endpoint {
    @NotNull
    String label();

    record Tcp(String label, @Min(1) int port) implements Endpoint {}

    record Pipe(String label) implements Endpoint {}

    static Endpoint of(String text) {
      return text.matches("\\d+")
          ? new Tcp("tcp", Integer.parseInt(text))
          : new Pipe(text.isEmpty() ? null : text);
    }
  }

  static class Counted {
    @Max(9)
    private final int count;

    Counted(int count) {
      this.count = count;
    }

    int getCount() {
      return count;
    }
  }

  static final class Bean extends Counted {
    @Valid final Host host;

    private Bean(String text) {
      super(text.length());
      host = new Host(text);
    }

    static Bean valueOf(String text) {
      return new Bean(text);
    }
  }

  record Range(@Min(0) int low, int high) {
    @Check("low must not exceed high")
    boolean ordered() {
      return low <= high;
    }
  }

  static final class ToRanges implements Converter<List<Range>> {
    @Override
    public List<Range> convert(ConfigValue value) {
      String[] ends = value.asString().split("\\.\\.", -1);
      return List.of(new Range(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])));
    }
  }

  record Login(@Size(min = 2) String user, @Size(min = 9) Secret<String> word) {
    static Login of(String text) {
      String[] parts = text.split(":", -1);
      return new Login(parts[0], Secret.of(parts[1]));
    }
  }

  @ConfigSchema
  interface App {
    Optional<Host> host();

    List<Host> hosts();

    Map<Host, Integer> weights();

    Optional<Route> route();

    Optional<Name> name();

    Optional<Endpoint> endpoint();

    Optional<Bean> bean();

    @Convert(ToRanges.class)
    Optional<List<Range>> ranges();

    Optional<Secret<Host>> hidden();

    Optional<Login> login();

    default Map<Host, @Min(1) Integer> known() {
      return Map.of(new Host("fine"), 1);
    }
  }

  @ConfigSchema
  interface BadDefaults {
    @Default("A")
    Host text();

    default Host body() {
      return new Host("B");
    }

    default Map<@NotBlank String, Integer> keys() {
      return Map.of(" ", 1);
    }
  }

  private static final Binder<App> APP = SingleValueConstraintsTest_AppBinder.binder();

  @Test
  void goodValuesAreStillReadFromOneText() {
    App app =
        APP.load(
            yaml(
                "{host: a, hosts: [b], weights: {c: 1}, route: a/b, name: abc, endpoint: pipe,"
                    + " bean: abc, ranges: 1..2, hidden: d, login: 'me:123456789'}"));

    assertThat(app.host()).contains(new Host("a"));
    assertThat(app.weights()).containsOnlyKeys(new Host("c"));
    assertThat(app.known()).containsOnlyKeys(new Host("fine"));
    assertThat(app.ranges()).contains(List.of(new Range(1, 2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          host: A          | host is not valid: its name must match [a-z]+, found "A"
          hosts: [a, B]    | hosts[1] is not valid: its name must match
          weights: {C: 1}  | its name must match
          route: a//b      | its steps[*] must not be blank
          route: abc/b     | its hosts.keys must have a size of at most 2
          route: a/B       | its hosts[*].name must match
          name: abcd       | name is not valid: at most 3 letters
          name: "!"        | its isCalm must be true
          name: ""         | name is not valid: StringIndexOutOfBoundsException
          endpoint: 0      | its port must be at least 1
          endpoint: ""     | its label must not be null
          bean: abcdefghij | its count must be at most 9
          bean: A          | its host.name must match
          ranges: -1..2    | ranges is not valid: [*].low must be at least 0
          ranges: 3..2     | low must not exceed high
          """)
  void eachBrokenConstraintIsOneErrorAtTheValue(String text, String words) {
    Diagnostic error = fault(APP, yaml(text));

    assertThat(error.code()).isEqualTo("constraint-violated");
    assertThat(error.message()).contains(words);
    assertThat(error.source().toString()).startsWith("1.yaml:1:");
  }

  @Test
  void aLazyGetterChecksToo() {
    App app = APP.bind(yaml("host: A"));

    assertThatThrownBy(app::host).hasMessageContaining("its name must match");
  }

  @Test
  void defaultsAreChecked() {
    assertThat(SingleValueConstraintsTest_BadDefaultsBinder.binder().check(yaml()))
        .extracting(Diagnostic::code)
        .containsExactly("constraint-violated", "constraint-violated", "constraint-violated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hidden: Tiger77", "login: me:Tiger77", "login: m:Tiger77-long"})
  void noErrorShowsASecretOrATextThatHoldsOne(String text) {
    assertThatThrownBy(() -> APP.load(yaml(text, text)))
        .hasMessageContaining("constraint-violated")
        .hasMessageNotContaining("Tiger");
  }
}
