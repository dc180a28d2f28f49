package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest extends InFolder {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          password = hunter2@x        | 2:19 | not allowed outside quotes
          password = hunter2$x        | 2:19 | not allowed outside quotes
          password = hunter2:x        | 2:19 | expected a comma
          password = "hunter2         | 2:12 | string is not closed
          password = \"""hunter2      | 2:12 | string is not closed
          password = "hunter2\\q"     | 2:1  | escape
          password = "\\uhunter2"     | 2:1  | four hex digits
          password = hunter2 [a]      | 2:1  | own kind
          password = hunter2 ${l}     | 2:1  | own kind
          password hunter2            | 2:1  | expected =
          password = a,hunter2        | 2:14 | expected =
          password = [hunter2         | 2:12 | list is not closed
          password = ${A:hunter2}     | 2:15 | no fallback
          password = hunter2 }        | 2:20 | closes nothing
          a { b = 1                   | 2:3  | object is not closed
          a = ${b                     | 2:5  | substitution is not closed
          a..b = 1                    | 2:1  | empty step
          a!prefer = [1]              | 2:2  | "hosts!prefer"
          include nothing             | 2:1  | include is not well formed
          a = x${nowhere}             | 2:6  | ${nowhere} is neither
          a = ${a}                    | 2:1  | depends on itself
          a { b = ${a} }              | 2:1  | depends on itself
          <<<<<<< HEAD                | 2:1  | merge conflict
          """)
  void anErrorHasItsPlaceAndNoSecret(String line, String place, String words) {
    Diagnostic error = error("l = [1]\n" + line + "\n\n# more\nz {}\n");
    assertThat(error.render()).contains(words, "2 |").doesNotContain("hunter2");
    assertThat(error.toJson()).doesNotContain("hunter2");
    assertThat(at(error.source())).isEqualTo("app.conf:" + place);
  }

  @Test
  void theTopLevelIsAMap() {
    assertThat(error("[1]").code()).isEqualTo("invalid-root");
    assertThat(json(read("# nothing"))).isEqualTo("{}");
  }

  @Test
  void everyUnresolvedSubstitutionIsReported() {
    assertThatThrownBy(() -> read("a = ${X}\nb = ${a}\nc = ${Y}"))
        .isInstanceOfSatisfying(
            ConfigException.class,
            e ->
                assertThat(e.diagnostics())
                    .map(one -> at(one.source()))
                    .containsExactly("app.conf:1:5", "app.conf:3:5"));
  }

  @Test
  void depthIsLimited() {
    assertThat(
            Stream.of(
                "a = " + "[".repeat(100_000),
                "a {".repeat(100_000),
                "a.".repeat(100_000) + "a = 1"))
        .allSatisfy(text -> assertThat(error(text).render()).contains("withMaxDepth"));
    assertThat(error("a = " + "${".repeat(100_000)).code()).isIn("limit-exceeded", "syntax");
    assertThat(json(read("a {".repeat(255) + "}".repeat(255)))).endsWith("}".repeat(256));
    limits = limits.withMaxDepth(3);
    write("b.conf", "c { d {} }");
    assertThat(json(read("a.b.c = 1"))).isEqualTo("{\"a\":{\"b\":{\"c\":1}}}");
    assertThat(at(error("a { include \"b\" }").source())).isEqualTo("b.conf:1:7");
    assertThat(error("a.b.c = 1\nx.y = ${a}").render()).contains("withMaxDepth");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xx    | NEW = ${OLD}${OLD}                 | withMaxPlaceholderChars
          ${V}  | NEW = ${OLD}${OLD}                 | withMaxPlaceholderChars
          xx    | k0 = ${k0}${k0}                    | withMaxPlaceholderChars
          {s:x} | NEW { s = ${OLD.s}${OLD.s} }       | withMaxPlaceholderChars
          [x]   | NEW = ${OLD} ${OLD}                | withMaxNodes
          [x]   | k0 = ${k0} ${k0}                   | withMaxNodes
          x     | NEW = [${OLD}, ${OLD}]             | withMaxNodes
          x     | NEW { a = ${OLD}, b = ${OLD} }     | withMaxNodes
          """)
  @Timeout(120)
  void substitutionsThatBlowUpAreStopped(String seed, String step, String limit) {
    variables.put("V", "x");
    limits = limits.withMaxNodes(20_000);
    String steps =
        IntStream.range(0, 60)
            .mapToObj(i -> step.replace("OLD", "k" + i).replace("NEW", "k" + (i + 1)))
            .collect(Collectors.joining("\n"));
    assertThat(error("k0 = " + seed + "\n" + steps).render()).contains(limit, "app.conf:");
  }

  @Test
  void aChainPastTheStackIsAnError() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "k" + i + " = ${k" + (i + 1) + "}\n")
            .collect(Collectors.joining());
    assertThat(error(chain + "k20000 = 1").code()).isEqualTo("limit-exceeded");
  }

  @Test
  void includesAreLimited() {
    for (int i = 0; i < 40; i++) {
      write("f" + i + ".conf", ("include \"f" + (i + 1) + ".conf\"\n").repeat(2));
    }
    assertThat(error("include \"f0\"").code()).isEqualTo("limit-exceeded");
    limits = limits.withMaxFileBytes(20);
    assertThat(error("include \"f0\"").render()).contains("f0.conf is larger", "included here");
  }
}
