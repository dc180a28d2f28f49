package dev.lamina.internal.format.json;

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
import dev.lamina.internal.format.Trees;
import dev.lamina.internal.tree.Tree;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReaderTest {
  private static Tree read(String text) {
    return JsonReader.read(reading(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          {"z": 1.10, "a": -0, "e": 1E+400} => {z=1.10, a=-0, e=1E+400}
          {"a.b": [true, null, "x",], /* c */ "d": {},} // e => {a.b=[true, (null), 'x'], d={}}
          {"hosts!prefer": [], "doc!md_concat": "x"} => {hosts=<PREFER>[], doc=<CONCAT><MARKDOWN>'x'}
          {"hello!": 1, "a!b": 2, "!md": 3} => {hello!=1, a!b=2, !md=3}
          {"url": "http://a/*b*/"} => {url='http://a/*b*/'}
          // only a comment => {}
          §§ => {}
          """)
  void reads(String json, String expected) {
    assertThat(show(read(json).root())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          {"a": hunter2} => syntax f:1:7 => double quotes
          {"a": 'hunter2'} => syntax f:1:7 => single quotes
          {"a": “hunter2”} => syntax f:1:7 => curly quote
          {“a”: 1} => syntax f:1:2 => curly quote
          {"a": "hunter2”} => syntax f:1:7 => curly quote
          {a: 1} => syntax f:1:2 => a key in double quotes
          {"a": 01} => syntax f:1:7 => leading zeros
          {"a": 1 "b": 2} => syntax f:1:9 => comma
          {"a" 1} => syntax f:1:6 => ":"
          {"a": [1} => syntax f:1:9 => "]"
          {"a": [1, => syntax f:1:7 => never closed
          {"a": [,]} => syntax f:1:8 => expected a value
          {"a": "C:\\users"} => syntax f:1:10 => double the backslash
          {"a": "x\ty"} => syntax f:1:9 => \\t
          {} /* => syntax f:1:4 => comment
          {} {} => syntax f:1:4 => end of the file
          [1] => invalid-root f:1:1 => an array
          {"a": 1, "a!prefer": 2} => duplicate-key f:1:10 => set twice
          """)
  void refuses(String json, String where, String says) {
    Diagnostic error = error(() -> read(json));
    assertThat(brief(error)).isEqualTo(where);
    assertThat(words(error)).contains(says).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void spansCoverWhatWasWritten(String lineEnd) {
    Tree tree = read("{ // note\n\"😀\": \"a\\n\",\n \"b!md\": [ 1 ] }".replace("\n", lineEnd));
    assertThat(place(at(tree, "😀").source())).isEqualTo("f:2:6 \"a\\n\"");
    assertThat(place(entries(tree).get(1).source())).isEqualTo("f:3:2 \"b!md\"");
    assertThat(place(at(tree, "b").source())).isEqualTo("f:3:10 [ 1 ]");
  }

  @Test
  void nonBreakingSpacesBetweenTokensWarnOnce() {
    Tree tree = read("{\u00a0\"a\":\u00a01\u00a0}");
    assertThat(show(tree.root())).isEqualTo("{a=1}");
    assertThat(tree.warnings())
        .extracting(Trees::brief)
        .containsExactly("suspicious-character f:1:2");
  }

  @Test
  void holdsToTheLimits() {
    assertThat(entries(read("{\"a\":".repeat(256) + 1 + "}".repeat(256)))).hasSize(1);
    assertThat(brief(error(() -> read("[".repeat(100_000))))).isEqualTo("limit-exceeded f:1:257");
    assertThat(brief(error(() -> JsonReader.read(reading("{\"a\":[1,2]}", bounds(9, 3))))))
        .isEqualTo("limit-exceeded f:1:9");
  }

  @Test
  void readsOneLongLine() {
    String keys =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "\"k" + i + "\":" + i)
            .collect(Collectors.joining(","));
    Tree tree = read("{\"large\":\"" + "x\\n".repeat(2_000_000) + "\"," + keys + "}");
    assertThat(text(tree, "large").length()).isEqualTo(4_000_000);
    assertThat(text(tree, "k99999")).isEqualTo("99999");
  }

  @Test
  void findsADuplicateAmongManyKeys() {
    String keys =
        IntStream.range(0, 50).mapToObj(i -> "\"k" + i + "\":0,\n").collect(Collectors.joining());
    Diagnostic error = error(() -> read("{" + keys + "\"k1\":0}"));
    assertThat(brief(error)).isEqualTo("duplicate-key f:51:1");
    assertThat(error.related().get(0).source()).hasToString("f:2:1");
  }
}
