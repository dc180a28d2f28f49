package dev.lamina.internal.format.yaml;

import static dev.lamina.internal.format.Trees.brief;
import static dev.lamina.internal.format.Trees.error;
import static dev.lamina.internal.format.Trees.reading;
import static dev.lamina.internal.format.Trees.text;
import static dev.lamina.internal.format.Trees.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Trees;
import dev.lamina.internal.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, ¶ is a line break, → a tab and · a non-breaking space. */
class YamlErrorsTest {
  private static Tree read(String text) {
    return YamlReader.read(
        reading(text.replace('¶', '\n').replace('→', '\t').replace('·', '\u00a0')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          a:¶→b: 1 => syntax f:2:1 => tab
          a:¶  b: 1¶→c: 2 => syntax f:3:1 => tab
          a: hunter2: c => syntax f:1:11 => put quotes
          a: *hunter2 => syntax f:1:4 => put quotes
          a: *.txt => syntax f:1:4 => put quotes
          a: @hunter2 => syntax f:1:4 => put quotes
          a: !hunter2! => syntax f:1:4 => put quotes
          a: >hunter2 => syntax f:1:5 => put quotes
          a: {{x}} => syntax f:1:5 => put quotes
          😀: "hunter2¶b: 1 => syntax f:1:4 => never closed
          a: "C:\\users" => syntax f:1:7 => double the backslash
          a: "\\UFFFFFFFF" => syntax f:1:5 => double the backslash
          {¶→"a": "x"¶→"b": 2} => syntax f:3:2 => expected ","
          a: [${X}] => syntax f:1:5 => needs quotes
          a: &x {}¶b: !prefer *x => syntax f:2:12 => tag on an alias
          a:·|¶  x¶b: 1 => syntax f:3:2 => U+00A0
          a: [1, 2 => syntax f:1:4 => never closed
          a:¶    b: 1¶  c: 2 => syntax f:3:3 => indentation
          a: 1¶b¶c: 1 => syntax f:2:1 => expected a colon
          a: x\1y => syntax f:1:5 => U+0001
          %YAML 2.0¶---¶a: 1 => syntax f:1:1 => version
          ? [a]¶: 1 => syntax f:1:3 => a key must be text
          a: &x [*x] => syntax f:1:8 => recursive
          a: &base 1¶b: *bsae => syntax f:2:4 => did you mean "*base"
          a: &x 1¶---¶b: *x => syntax f:3:4 => no anchor
          - a => invalid-root f:1:1 => a list
          port=80 => invalid-root f:1:1 => key: value
          a: 1¶"a": 2 => duplicate-key f:2:1 => set twice
          <<: {}¶<<: {} => duplicate-key f:2:1 => [*a, *b]
          <<: defaults => invalid-merge f:1:1 => *defaults
          a: [!prefer x] => invalid-tag f:1:5 => list item
          a: [!prefer null] => invalid-tag f:1:5 => list item
          a: !prefer,concat [] => invalid-tag f:1:4 => "!prefer,concat"
          a: !prefer,,md x => invalid-tag f:1:4 => empty part
          !prefer a: [x] => invalid-tag f:1:1 => after the colon
          a: !!int hunter2 => invalid-tag f:1:4 => !!int
          a: !!map [] => invalid-tag f:1:4 => !!map
          a:¶··b: 2 => suspicious-character f:2:1 => U+00A0
          a:·1 => invalid-root f:1:1 => U+00A0
          a:·1¶b: 2 => syntax f:2:2 => U+00A0
          a: 1¶b:·2 => syntax f:2:1 => U+00A0
          a: “x: y” => syntax f:1:6 => curly quote
          """)
  void refuses(String yaml, String where, String says) {
    Diagnostic error = error(() -> read(yaml));
    assertThat(brief(error)).isEqualTo(where);
    assertThat(words(error)).contains(says).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          server:¶  port:·80 => f:2:8
          list:¶  -·a¶  -·b => f:2:4
          list:¶  – a => f:2:3
          list:¶- name:·x => f:2:8
          a: {b:·1} => f:1:7
          a·: 1 => f:1:2
          a: ·1 => f:1:4
          a: 1· => f:1:5
          a: 1·# note => f:1:5
          a\u200bb: 1 => f:1:2
          a: “x y” => f:1:4
          a: ‘it’s’ => f:1:4
          “a”: x => f:1:1
          a: [“x, y”] => f:1:5
          """)
  void warnsOfLookalikes(String yaml, String where) {
    assertThat(read(yaml).warnings())
        .extracting(Trees::brief)
        .containsExactly("suspicious-character " + where);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: it’s 10·km – or “so”",
        "a: “Yes” and “no”",
        "a: “Yes,” she said",
        "a: Note:·see issue·#3",
        "a:¶- Attention·:·danger",
        "a: ‘Tis the season",
        "a: \"“x”·\"",
        "a: |¶  ·“x”"
      })
  void proseLoadsQuietly(String yaml) {
    assertThat(read(yaml).warnings()).isEmpty();
  }

  @Test
  void oneReportHoldsEveryDuplicateWithBothPlaces() {
    ConfigException e =
        catchThrowableOfType(ConfigException.class, () -> read("a: 1¶b: 1¶a: 2¶b: 2"));
    assertThat(e.diagnostics())
        .extracting(error -> error.source() + " " + error.related().get(0).source())
        .containsExactly("f:3:1 f:1:1", "f:4:1 f:2:1");
  }
}
