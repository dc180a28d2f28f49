package dev.lamina.internal.format.yaml;

import static dev.lamina.internal.format.Trees.at;
import static dev.lamina.internal.format.Trees.bounds;
import static dev.lamina.internal.format.Trees.brief;
import static dev.lamina.internal.format.Trees.entries;
import static dev.lamina.internal.format.Trees.error;
import static dev.lamina.internal.format.Trees.place;
import static dev.lamina.internal.format.Trees.reading;
import static dev.lamina.internal.format.Trees.show;
import static dev.lamina.internal.format.Trees.text;
import static dev.lamina.internal.format.Trees.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlLimitsTest {
  private static Tree read(String text) {
    return YamlReader.read(reading(text));
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  @Test
  void depthIsExact() {
    assertThat(entries(read("a: " + "[".repeat(255) + "]".repeat(255)))).hasSize(1);
    assertThat(brief(error(() -> read("a: " + "[".repeat(256) + "]".repeat(256)))))
        .isEqualTo("limit-exceeded f:1:259");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{a: ", "- ", "? ", "{<<: ", "{<<: [", "!prefer,md {a: "})
  void deepNestingNeverOverflowsTheStack(String level) {
    assertThat(error(() -> read(level.repeat(100_000))).code()).isIn("limit-exceeded", "syntax");
  }

  @Test
  void aliasesCountForDepth() {
    String yaml = "a: &a [[1]]\nb: &b [*a]\nc: [*b]";
    assertThat(entries(YamlReader.read(reading(yaml, bounds(5, 100))))).hasSize(3);
    assertThat(brief(error(() -> YamlReader.read(reading(yaml, bounds(4, 100))))))
        .isEqualTo("limit-exceeded f:3:5");
  }

  @Test
  void aliasesCountForNodes() {
    String yaml = "a: &a [1, 2]\nb: *a";
    assertThat(entries(YamlReader.read(reading(yaml, bounds(9, 7))))).hasSize(2);
    assertThat(words(error(() -> YamlReader.read(reading(yaml, bounds(9, 6))))))
        .contains("withMaxNodes");
  }

  @Test
  void refusesAnAliasBomb() {
    String bomb = "k0: &k0 x\n" + lines(40, i -> "k%d: &k%1$d [*k%d, *k%2$d]".formatted(i + 1, i));
    assertThat(words(error(() -> read(bomb)))).contains("1000000 nodes");
  }

  @Test
  void aChainOfMergesAddsNoDepth() {
    String chain =
        "k0: &k0 {a: 1}\n" + lines(400, i -> "k%d: &k%1$d {<<: *k%d}".formatted(i + 1, i));
    assertThat(text(read(chain), "k400", "a")).isEqualTo("1");
  }

  @Test
  void readsManyKeys() {
    Tree tree = read(lines(100_000, i -> "k" + i + ": 😀" + i));
    assertThat(entries(tree)).hasSize(100_000);
    assertThat(place(at(tree, "k99999").source())).isEqualTo("f:100000:9 😀99999");
  }

  @Test
  void readsAScalarPastTheParsersOwnLimit() {
    String large = "x".repeat(5_000_000);
    Tree tree = read("a: " + large + "\nb: 1");
    assertThat(text(tree, "a").length()).isEqualTo(large.length());
    assertThat(place(at(tree, "b").source())).isEqualTo("f:2:4 1");
  }

  @Test
  void readsManyCommaTags() {
    Tree tree = read(lines(50_000, i -> "k" + i + ": !prefer,md see !a,b"));
    assertThat(show(at(tree, "k49999"))).isEqualTo("<PREFER><MARKDOWN>see !a,b");
  }

  @Test
  void readsEmojiAndLineEndsAcrossTheParsersBuffers() {
    for (int shift = 0; shift < 5; shift++) {
      String text =
          "a: |" + " ".repeat(shift) + "\r\n" + " 😀\r\n".repeat(60_000) + "b: !prefer,md x";
      Tree tree = read(text);
      assertThat(text(tree, "a").equals("😀\n".repeat(60_000))).isTrue();
      assertThat(place(at(tree, "b").source())).isEqualTo("f:60002:15 x");
    }
  }

  @Test
  void readsManyAliasesOfOneAnchor() {
    Tree tree = read("base: &b {a: [1]}\n" + lines(2000, i -> "k" + i + ": *b"));
    assertThat(at(tree, "k1999")).isSameAs(at(tree, "base"));
  }

  @Test
  void aHugeTagIsOneWarning() {
    assertThat(read("a: !" + "prefr,".repeat(100_000) + "md x").warnings()).hasSize(1);
  }

  @Test
  void warningsAreCapped() {
    List<Diagnostic> warnings = read(lines(3000, i -> "k" + i + ": !odd x")).warnings();
    assertThat(warnings).hasSize(1000);
    assertThat(words(warnings.get(999))).contains("no more than 1000 warnings");
  }
}
