package dev.lamina.internal.format.toml;

import static dev.lamina.internal.format.toml.TomlTrees.at;
import static dev.lamina.internal.format.toml.TomlTrees.error;
import static dev.lamina.internal.format.toml.TomlTrees.read;
import static dev.lamina.internal.format.toml.TomlTrees.show;
import static dev.lamina.internal.format.toml.TomlTrees.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TomlLimitsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Each gives a document of that depth, the root included. */
  private static final List<IntFunction<String>> NESTINGS =
      List.of(
          n -> "a = " + "[".repeat(n - 1) + "]".repeat(n - 1),
          n -> "a = " + "{a = ".repeat(n - 1) + "1" + "}".repeat(n - 1),
          n -> "a.".repeat(n - 1) + "a = 1",
          n -> "[" + "a.".repeat(n - 2) + "a]",
          n -> "[[" + "a.".repeat(n - 3) + "a]]",
          n -> "[[a]]\n[a.b]\n" + "c.".repeat(n - 4) + "d = 1",
          n -> "<< = {".repeat(n - 1) + "}".repeat(n - 1),
          n -> "[t0]\n" + lines(n - 2, i -> "[t" + (i + 1) + "]\nx = { << = t" + i + " }"));

  @Test
  void everyKindOfNestingCountsForDepth() {
    for (IntFunction<String> nesting : NESTINGS) {
      assertThat(read(nesting.apply(256))).isNotNull();
      assertThat(error(nesting.apply(257)).message()).contains("depth is more than 256");
      assertThat(error(nesting.apply(50_000)).message()).contains("depth is more than 256");
    }
  }

  @Test
  void theNodeLimitIsExact() {
    Bounds six = new Bounds(100, 100, 10, 6, 100);
    assertThat(((MapNode) tree("a = [1]\n[[b]]\nc = 1", six, null).root()).entries()).hasSize(2);
    assertThatThrownBy(() -> tree("a = [1, 2]\n[[b]]\nc = 1", six, null))
        .hasMessageContaining("more than 6 nodes");
  }

  @Test
  void refusesExponentialMerges() {
    String text =
        "[t0]\na = 1\n"
            + lines(60, i -> "[t%d]\nl = {<< = t%d}\nr = {<< = t%d}".formatted(i + 1, i, i));
    Diagnostic error = error(text);
    assertThat(error.code()).isEqualTo("limit-exceeded");
    assertThat(error.source().text()).matches("t\\d+");
  }

  @Test
  void readsManyKeys() {
    assertThat(read(lines(100_000, i -> "k" + i + " = " + i)).entries()).hasSize(100_000);
    assertThat(read(lines(50_000, i -> "'k" + i + "!prefer,md' = ''")).entries()).hasSize(50_000);
    assertThat(((ListNode) at(read("[[a]]\n".repeat(100_000)), "a")).items()).hasSize(100_000);
    String oneLine = "a = {" + lines(100_000, i -> "k" + i + " = 1,").replace('\n', ' ') + "}";
    assertThat(((MapNode) at(read(oneLine), "a")).entries()).hasSize(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", "'", "\"\"\"", "'''"})
  void readsALongString(String quote) {
    assertThat(show("a = " + quote + "x".repeat(5_000_000) + quote, "a")).hasSize(5_000_000);
  }

  @Test
  void readsManyMerges() {
    assertThat(show("[d]\na = 1\n" + lines(2_000, i -> "[t" + i + "]\n<< = d"), "t1999"))
        .isEqualTo("{a=1}");
    assertThat(read(lines(50_000, i -> "<< = {k" + i + " = 1}")).entries()).hasSize(50_000);
  }

  @Test
  void followsALongChainWithoutRecursion() {
    String chain = lines(50_000, i -> "[t" + i + "]\n<< = t" + (i + 1)) + "[t50000]\n";
    assertThat(show(chain + "a = 1", "t0")).isEqualTo("{a=1}");
    Diagnostic cycle = error(chain + "<< = t0");
    assertThat(cycle.details()).containsExactly("the cycle has 50001 steps in all");
    assertThat(cycle.related()).hasSize(5);
  }

  @Test
  void manyUnknownNamesAreCutShort() {
    String unknown = lines(20_000, i -> "[table" + i + "]\n<< = tablx" + i);
    assertThat(TomlTrees.errors(unknown)).hasSize(100);
  }
}
