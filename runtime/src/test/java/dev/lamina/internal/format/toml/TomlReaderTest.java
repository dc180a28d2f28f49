package dev.lamina.internal.format.toml;

import static dev.lamina.internal.format.toml.TomlTrees.at;
import static dev.lamina.internal.format.toml.TomlTrees.entry;
import static dev.lamina.internal.format.toml.TomlTrees.error;
import static dev.lamina.internal.format.toml.TomlTrees.errors;
import static dev.lamina.internal.format.toml.TomlTrees.place;
import static dev.lamina.internal.format.toml.TomlTrees.places;
import static dev.lamina.internal.format.toml.TomlTrees.plain;
import static dev.lamina.internal.format.toml.TomlTrees.read;
import static dev.lamina.internal.format.toml.TomlTrees.show;
import static dev.lamina.internal.format.toml.TomlTrees.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TomlReaderTest {
  @ParameterizedTest
  @CsvSource({
    "1_000, INTEGER",
    "0xFF, INTEGER",
    "+7, INTEGER",
    "1.10, FLOAT",
    "-inf, FLOAT",
    "1E3, FLOAT",
    "true, BOOLEAN",
    "1979-05-27 07:32Z, DATE_TIME",
    "07:32:00.500, DATE_TIME"
  })
  void scalarsKeepTheirText(String text, ScalarNode.Type type) {
    ScalarNode value = (ScalarNode) at(read("a = " + text + " # note"), "a");
    assertThat(value.text()).isEqualTo(text);
    assertThat(value.source().text()).isEqualTo(text);
    assertThat(value.type()).isEqualTo(type);
  }

  @Test
  void spansAreExact() {
    MapNode root = read("[ a . 'b' ]\n\"😀\" . c = [ \"x\\ty\", { d = 1 } ] # e\n[[f]]\ng = 2\n");
    assertThat(entry(root, "a.b").source().text()).isEqualTo("'b'");
    assertThat(place(entry(root, "a.b.😀.c").source())).isEqualTo("2:7");
    ListNode list = (ListNode) at(root, "a.b.😀.c");
    assertThat(list.source().text()).isEqualTo("[ \"x\\ty\", { d = 1 } ]");
    assertThat(list.items())
        .extracting(n -> n.source().text())
        .containsExactly("\"x\\ty\"", "{ d = 1 }");
    assertThat(plain(list)).hasToString("[x\ty, {d=1}]");
    assertThat(at(root, "f").source().text()).isEqualTo("[[f]]\ng = 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineEndGivesTheSameResult(String end) {
    MapNode root = read("# note\na = '''\nx\ny'''\n[t]\nb = [\n1]\n".replace("\n", end));
    assertThat(plain(root)).hasToString("{a=x\ny, t={b=[1]}}");
    assertThat(place(at(root, "t.b").source())).isEqualTo("6:5");
  }

  @Test
  void namesMixedLineEnds() {
    assertThat(error("a = 1\rb = 2\n").message()).contains("carriage return");
  }

  @Test
  void tagsStandOnKeysHeadersAndSegments() {
    MapNode root =
        read(
            """
            "hosts!prefer" = ["a"]
            "hi!there" = 1
            d.x = 1
            "d!path".y = ["p"]
            ["t!prefer".u]
            [t.v]
            [["list!concat_md"]]
            [[list]]
            text = "*"
            """);
    assertThat(root.entries())
        .extracting(Entry::key)
        .containsExactly("hosts", "hi!there", "d", "t", "list");
    assertThat(at(root, "hosts").tags().merge()).isEqualTo(Tags.Merge.PREFER);
    assertThat(entry(root, "hosts").source().text()).isEqualTo("\"hosts!prefer\"");
    assertThat(at(root, "d.x").tags().interpretation()).isEqualTo(Interpretation.PATH);
    assertThat(at(root, "t").tags().merge()).isEqualTo(Tags.Merge.PREFER);
    assertThat(at(root, "t.u").tags()).isEqualTo(Tags.NONE);
    assertThat(at(root, "list").tags().merge()).isEqualTo(Tags.Merge.CONCAT);
    assertThat(at(root, "list.1.text").tags()).isEqualTo(new Tags(null, Interpretation.MARKDOWN));
  }

  @Test
  void aTableHasOneTag() {
    Diagnostic error = error("['a!prefer'.x]\n['a!concat'.y]");
    assertThat(error.code()).isEqualTo("invalid-tag");
    assertThat(places(error)).containsExactly("2:2", "1:2");
  }

  @Test
  void everyDuplicateShowsBothPlaces() {
    List<Diagnostic> errors =
        errors("a = 1\n'a!prefer' = 2\na.b = 3\n[t]\nx = 1\n['t!prefer']\nx = 1");
    assertThat(errors).extracting(Diagnostic::code).containsOnly("duplicate-key");
    assertThat(errors)
        .extracting(e -> places(e).toString())
        .containsExactly("[2:1, 1:1]", "[3:1, 1:1]", "[6:2, 4:2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a = hello world | 1:5 | put it in quotes",
        "a = 30s | 1:5 | duration",
        "a = 1.2.3 | 1:5 | version",
        "a = 0755 | 1:5 | leading zero",
        "a = True | 1:5 | lower case",
        "a = null | 1:5 | no null",
        "a = 2023-02-29 | 1:5 | 2024-02-29",
        "a: 1 | 1:2 | not key: value",
        "my key = 1 | 1:4 | needs quotes",
        "; note | 1:1 | starts with #",
        "a = | 1:4 | empty string",
        "a = [1 2] | 1:8 | commas",
        "a = [1, | 1:5 | after its last item",
        "a = C:\\x | 1:5 | single quotes",
        "a = \"C:\\users\" | 1:8 | double each backslash",
        "a = \"C:\\Windows\" | 1:8 | double each backslash",
        "a = \"dir\\\" | 1:5 | double each backslash",
        "a = “x” | 1:5 | curly quote",
        "a = \"x” | 1:5 | curly quote",
        "“a” = 1 | 1:1 | curly quote",
        "a\u00a0= 1 | 1:2 | U+00A0",
        "a = 1\u00a0# b | 1:5 | U+00A0",
        "a = \u22121 | 1:5 | use a hyphen",
        "a\u200b = 1 | 1:2 | invisible"
      })
  void namesCommonSlips(String text, String place, String hint) {
    Diagnostic error = error(text);
    assertThat(place(error.source())).isEqualTo(place);
    assertThat(error.details().get(0)).contains(hint);
  }

  @Test
  void warnsOfAWindowsPathThatHappensToBeValid() {
    Tree tree = tree("a = \"C:\\temp\"\nb = \"C:\\\\temp\"\nc = 'C:\\temp'", Bounds.DEFAULT, null);
    assertThat(tree.warnings()).extracting(w -> place(w.source())).containsExactly("1:8");
    assertThat(show("b = \"C:\\\\temp\"", "b")).isEqualTo("C:\\temp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hunter2", "\"hunter2", "\"hunter2\\q\"", "'a' hunter2", "1hunter2"})
  void errorsHideASecret(String value) {
    Diagnostic error = error("password = " + value);
    assertThat(error.render() + error.toJson()).doesNotContain("hunter2");
  }
}
