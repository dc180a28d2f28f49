package dev.lamina.tests.language;

import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import jakarta.validation.constraints.NotEmpty;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialCheckTest {
  @ConfigSchema
  interface App {
    String host();

    @Default("1")
    int min();

    @Default("9")
    int max();

    @NotEmpty
    List<String> peers();

    @Interpret(Interpretation.PATH)
    Optional<String> css();

    Optional<String> note();

    @Check("min must not exceed max")
    default boolean ordered() {
      return min() <= max();
    }

    @Check("the host must be qualified")
    default boolean qualified() {
      return host().contains(".");
    }
  }

  private static final Binder<App> APP = PartialCheckTest_AppBinder.binder();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {}                          | ''
      {host: '${H}', min: '${M}'} | ''
      {min: 10}                   | check-failed
      {host: h}                   | check-failed
      {min: x, typo: 1}           | invalid-value unknown-key
      {peers: []}                 | constraint-violated
      {host: '${H'}               | unresolved-placeholder
      """)
  void onlyWhatADeploymentCannotMendIsAFault(String text, String codes) {
    Layers layers = yaml(text).withPlaceholders(Map.of());
    assertThat(
            APP.checkPartial(layers).stream()
                .map(Diagnostic::code)
                .collect(Collectors.joining(" ")))
        .isEqualTo(codes);
    assertThat(APP.check(layers)).isNotEmpty();
  }

  @Test
  void aViewTellsTheInterpretationInForce() {
    ConfigValue view = APP.view(yaml("{css: a.css, note: !md '*a*', host: h}"));
    assertThat(view.get("css").interpretation()).contains(Interpretation.PATH);
    assertThat(view.get("note").interpretation()).contains(Interpretation.MARKDOWN);
    assertThat(view.get("host").interpretation()).isEmpty();
    assertThat(view.get("css").explain()).contains("read as path, by @Interpret");
    assertThat(view.explain()).contains("read as markdown, by its tag");
  }
}
