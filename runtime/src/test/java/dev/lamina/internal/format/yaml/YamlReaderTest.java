package dev.lamina.internal.format.yaml;

import static dev.lamina.internal.format.Trees.at;
import static dev.lamina.internal.format.Trees.entries;
import static dev.lamina.internal.format.Trees.place;
import static dev.lamina.internal.format.Trees.reading;
import static dev.lamina.internal.format.Trees.show;
import static dev.lamina.internal.format.Trees.text;
import static dev.lamina.internal.format.Trees.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.internal.format.Trees;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class YamlReaderTest {
  private static Tree read(String text) {
    return YamlReader.read(reading(text));
  }

  /** In these tables, ¶ is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          tag: 1.10¶pin: 0755¶n: -3¶u: a#b => {tag=1.10, pin=0755, n=-3, u=a#b}
          hosts: {a.example: 1} => {hosts={a.example=1}}
          z: 1¶a: 2¶null: 3¶010: 4 => {z=1, a=2, null=3, 010=4}
          labels: {}¶list: [] => {labels={}, list=[]}
          a:¶b: ~¶c: null¶d: "null"¶e: !prefer => {a=(bare), b=(null), c=(null), d='null', e=(null)}
          a:¶-¶- x => {a=[(null), x]}
          §§ => {}
          §# only a comment¶---¶§ => {}
          a: 1¶---¶---¶a: 2 => {a=1} < {a=2}
          a: !prefer,md x¶b: !path_concat [y] => {a=<PREFER><MARKDOWN>x, b=<CONCAT><PATH>[<PATH>y]}
          a: !md [x, !path y] => {a=<MARKDOWN>[<MARKDOWN>x, <PATH>y]}
          a: !str null¶b: !str¶c: !str [1] => {a=<STRING>'null', b=<STRING>'', c=<STRING>[<STRING>'1']}
          a: x !prefer,md¶b: "y !c,d"¶c: !prefer,md z => {a=x !prefer,md, b='y !c,d', c=<PREFER><MARKDOWN>z}
          a: [x !y,z] # !p,q => {a=[x !y, z]}
          a: !!str 1¶b: !!int "2"¶c: ! 3¶d: !!null ""¶e: !!seq [] => {a='1', b=2, c='3', d=(null), e=[]}
          a: &x [1]¶b: *x¶c: &x 2¶d: *x => {a=[1], b=[1], c=2, d=2}
          &k a: &v b¶*v : *k => {a=b, b=a}
          a: &a {x: 1, y: {p: 1}}¶b: {y: {q: 2}, <<: *a} => {a={x=1, y={p=1}}, b={y={q=2}, x=1}}
          a: &a {x: 1}¶b: {<<: [*a, {x: 2, y: 2, z: 2}], y: 3} => {a={x=1}, b={x=1, y=3, z=2}}
          "<<": 1 => {<<=1}
          """)
  void reads(String yaml, String expected) {
    Tree tree = read(yaml.replace('¶', '\n'));
    assertThat(show(tree.root())).isEqualTo(expected);
    assertThat(tree.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void spansCoverWhatWasWritten(String lineEnd) {
    String yaml =
        """
        😀: &a !prefer,md "x😀" # note
        block: !md |
          text

        # note
        list: !prefer # note
          - {k: 😀😀, v: 2}
          - last

        # note
        bare:
        """;
    Tree tree = read(yaml.replace("\n", lineEnd));
    assertThat(place(at(tree, "😀").source())).isEqualTo("f:1:18 \"x😀\"");
    assertThat(place(at(tree, "block").source())).isEqualTo("f:2:12 |" + lineEnd + "  text");
    assertThat(text(tree, "block")).isEqualTo("text\n");
    assertThat(place(at(tree, "list").source()))
        .isEqualTo("f:7:3 - {k: 😀😀, v: 2}" + lineEnd + "  - last");
    assertThat(place(at(tree, "list", 0).source())).isEqualTo("f:7:5 {k: 😀😀, v: 2}");
    assertThat(place(at(tree, "list", 0, "v").source())).isEqualTo("f:7:16 2");
    assertThat(place(at(tree, "bare").source())).isEqualTo("f:11:1 bare");
    assertThat(place(entries(tree).get(1).source())).isEqualTo("f:2:1 block");
  }

  @Test
  void anAliasSharesItsNode() {
    Tree tree = read("a: &x {k: [1]}\nb: *x\nc: {<<: *x}");
    assertThat(at(tree, "b")).isSameAs(at(tree, "a"));
    assertThat(at(tree, "c", "k")).isSameAs(at(tree, "a", "k"));
  }

  @Test
  void keysThatFeedAMergeAreTemplates() {
    Tree tree =
        read(
            """
            base: &base {a: 1}
            group: {inner: &inner {b: 1}}
            mixed: {used: &used {c: 1}, other: 1}
            copy: *base
            prod: {<<: [*base, *inner, *used]}
            """);
    assertThat(entries(tree))
        .filteredOn(entry -> entry.syntax() == Entry.Syntax.TEMPLATE)
        .extracting(Entry::key)
        .containsExactly("base", "group");
  }

  @Test
  void anUnknownTagWarnsAndTheValueLoads() {
    Tree tree = read("a: !prefr,md x\nb: !!prefer y\nc: !<tag:example.com,2000:z> z");
    assertThat(show(tree.root())).isEqualTo("{a=<MARKDOWN>x, b=y, c=z}");
    assertThat(tree.warnings())
        .extracting(Trees::brief)
        .containsExactly("unknown-tag f:1:4", "unknown-tag f:2:4", "unknown-tag f:3:4");
    assertThat(words(tree.warnings().get(0))).contains("\"!prefer,md\"");
    assertThat(words(tree.warnings().get(1))).contains("\"!prefer\"");
  }
}
