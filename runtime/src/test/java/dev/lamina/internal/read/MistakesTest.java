package dev.lamina.internal.read;

import static dev.lamina.internal.format.Trees.error;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.TomlDocument;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Trees;
import dev.lamina.internal.sourcemap.Sidecars;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Everyday mistakes, and the right files that come closest to them. In these tables ¶ is a line
 * break, of each kind in turn, and ␣ a space. Every file is named "f" and an extension.
 */
class MistakesTest {
  private static final List<String> BREAKS = List.of("\n", "\r\n", "\r");

  private static Tree read(String extension, String text, String lineBreak) {
    return LayerReader.read(
        Content.of("f." + extension, text.replace("¶", lineBreak).replace('␣', ' ')),
        null,
        new ReadOptions(Bounds.DEFAULT, null, new Sidecars(null)));
  }

  private static void assertSays(Diagnostic diagnostic, String place, String says) {
    assertThat(diagnostic.source().toString()).endsWith(":" + place);
    assertThat(diagnostic.render()).contains(says).doesNotContain("Tiger77x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          yaml => <<<<<<< HEAD¶a: 1¶=======¶a: 2¶>>>>>>> b => 1:1 => merge conflict
          yaml => a: |¶  x¶<<<<<<< HEAD¶  y¶=======¶  z¶>>>>>>> b => 3:1 => merge conflict
          yaml => a: 1¶=======¶a: 2 => 2:1 => merge conflict
          toml => a = 1¶a = 2¶>>>>>>> b => 3:1 => merge conflict
          toml => <<<<<<< HEAD¶a = 1¶=======¶a = 2¶>>>>>>> b => 1:1 => merge conflict
          json => {¶<<<<<<< HEAD¶"a": 1¶=======¶"a": 2¶>>>>>>> b¶} => 2:1 => merge conflict
          properties => <<<<<<< HEAD¶a=1¶=======¶a=2¶>>>>>>> b => 1:1 => merge conflict
          properties => a=x,\\¶<<<<<<< HEAD¶y¶=======¶z¶>>>>>>> b => 2:1 => merge conflict
          env => A=1¶<<<<<<< HEAD¶B=1¶=======¶B=2¶>>>>>>> b => 2:1 => merge conflict
          md => ---¶<<<<<<< HEAD¶a: 1¶=======¶a: 2¶>>>>>>> b¶--- => 2:1 => merge conflict
          md => <<<<<<< HEAD¶---¶a: 1¶---¶=======¶>>>>>>> b => 1:1 => merge conflict
          py => # ---¶<<<<<<< HEAD¶# a: 1¶=======¶>>>>>>> b¶# --- => 2:1 => merge conflict
          R => #' ---¶<<<<<<< HEAD¶#' a: 1¶=======¶>>>>>>> b¶#' --- => 2:1 => merge conflict
          yaml => ```yaml¶a: 1¶``` => 1:1 => fence
          yaml => ~~~¶a: 1¶~~~ => 1:1 => fence
          yaml => a: 1¶``` => 2:1 => fence
          toml => ```toml¶a = 1¶``` => 1:1 => fence
          json => {}¶``` => 2:1 => fence
          env => ```sh¶A=1¶``` => 1:1 => fence
          ipynb => ```json¶{"cells": []}¶``` => 1:1 => fence
          yaml => port: {{ .Values.port }} => 1:8 => not rendered
          yaml => a: 1¶{{- if .Values.b }}¶b: 2¶{{- end }} => 2:1 => not rendered
          yaml => {% if x %}¶b: 2¶{% endif %} => 1:2 => not rendered
          yaml => a:¶  b: 1¶    {{- if .c }}¶    d: 2 => 4:6 => not rendered
          json => {"port": {{ port }}} => 1:11 => not rendered
          toml => port = {{ port }} => 1:9 => not rendered
          toml => {% if x %}¶a = 1 => 1:1 => not rendered
          env => {{- if .x }}¶A=1 => 1:1 => not rendered
          py => # ---¶# a: 1¶# b: {{ c }}¶# --- => 3:7 => not rendered
          toml => a = "b: {{ c }}" d => 1:18 => after
          toml => a = '''¶```¶'''¶b => 4:2 => expected
          yaml => [server]¶port = 80 => 1:1 => looks like TOML, but is read as YAML
          yaml => port = 80 => 1:1 => looks like TOML or properties
          yaml => a.b=x¶c=y => 1:1 => looks like properties
          yaml => // c¶{"a": 1} => 2:5 => looks like JSON
          toml => server:¶  port: 80 => 1:7 => looks like YAML
          toml => {"a": 1} => 1:1 => looks like JSON
          toml => db.host=localhost => 1:9 => looks like properties
          json => a: 1 => 1:1 => looks like YAML
          json => [server]¶port = 80 => 1:2 => looks like TOML
          json => a=x => 1:1 => looks like properties
          env => PORT: 80 => 1:5 => looks like YAML
          md => ---¶title = "x"¶--- => 2:1 => looks like TOML
          yaml => hosts:¶-a¶-b => 2:1 => space after the dash
          yaml => hosts:¶  - a¶  -b¶c: 1 => 3:3 => space after the dash
          yaml => hosts:¶  -name: a¶   port: 1 => 2:3 => space after the dash
          yaml => -a¶-b => 1:1 => space after the dash
          yaml => a: "x¶b: 1¶c: "y" => 1:4 => not closed on its line
          yaml => a: 'x¶b: 1¶# it's c => 1:4 => not closed on its line
          yaml => a: "x¶b: 1¶c: ""¶d: 1 => 1:4 => not closed on its line
          yaml => a:¶- "x¶- y¶- "z: 1" => 2:3 => not closed on its line
          yaml => pin: *Tiger77x => 1:6 => put quotes
          json => {¶ "a": {¶  "b": 1,¶ "c": 2¶} => 2:7 => 4 |  "c": 2
          json => {¶ "a": {¶  "b": 1¶} => 2:7 => never closed with "}"
          json => {¶ "a": [¶  1,¶ "c": 2¶} => 2:7 => never closed with "]"
          json => {¶ "a": [¶  {"b": 1,¶  {"b": 2}¶ ]¶} => 3:3 => by the indentation
          json => {¶ "a": {¶ "b": 1¶ "c": 2}¶} => 4:2 => a comma may be missing
          """)
  void anErrorNamesTheCause(String extension, String text, String place, String says) {
    for (String lineBreak : BREAKS) {
      assertSays(error(() -> read(extension, text, lineBreak)), place, says);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          toml => host = localhost
          json => {a: 1}
          json => "a": 1,¶"b": 2
          json => [1]
          env => A="x
          yaml => a: 1¶b
          """)
  void aPlainMistakeIsNotBlamedOnAnotherFormat(String extension, String text) {
    assertThat(error(() -> read(extension, text, "\n")).render()).doesNotContain("text looks like");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          yaml => l:¶  - a¶    - Tiger77x => 3:5 => check the indentation
          yaml => l: a¶  - b => 2:3 => check the indentation
          yaml => l:¶  -a¶  -b => 2:3 => space after the dash
          yaml => l:¶  -80¶  -443 => 2:3 => space after the dash
          yaml => a: 1¶  {{- include "b" . }} => 2:3 => not rendered
          yaml => l:¶  -a => 2:3 => space after the dash
          yaml => pin: "Tiger77x¶b: y" => 1:6 => not closed on its line
          yaml => password: &Tiger77x => 1:11 => read as an anchor
          yaml => pins:¶- &Tiger77x¶- b => 2:3 => read as an anchor
          yaml => pin: !Tiger77x => 1:6 => put quotes
          yaml => colour: #ff0000¶b: 1 => 1:9 => read as a comment
          yaml => pin:   #Tiger77x # old => 1:8 => read as a comment
          yaml => colours:¶  - #fff => 2:5 => read as a comment
          py => # ---¶# pin: #Tiger77x¶# --- => 2:8 => read as a comment
          toml => a = '''¶<<<<<<< HEAD¶b¶=======¶c¶>>>>>>> d¶''' => 2:1 => merge conflict
          properties => pin="Tiger77x" => 1:5 => quotes are part of the value
          properties => a = 'x' => 1:5 => quotes are part of the value
          properties => pin=Tiger77x # note => 1:5 => not a comment
          properties => a=30 # 30 seconds => 1:3 => not a comment
          properties => a=80 #web => 1:3 => not a comment
          properties => pin=Tiger77x␣ => 1:5 => spaces at the end
          properties => server:¶  port: 80¶  name: "x" => 1:1 => looks like YAML
          properties => hosts:¶- a => 1:1 => looks like YAML
          properties => [server]¶name = "x" => 1:1 => looks like TOML
          properties => {¶  "a": "x"¶} => 1:1 => looks like JSON
          properties => ```properties¶a=1 => 1:1 => fence
          properties => {{- if .Values.a }}¶a=1 => 1:1 => not rendered
          """)
  void aWarningNamesTheCause(String extension, String text, String place, String says) {
    for (String lineBreak : BREAKS) {
      List<Diagnostic> warnings = read(extension, text, lineBreak).warnings();
      assertThat(warnings).hasSize(1);
      assertSays(warnings.get(0), place, says);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          yaml => a: # note¶  b: 1¶c: #note¶  - d¶e: # note¶f: #fill this in¶g: #[]¶h: ## x
          yaml => a: 1 #note¶b: "#fff"¶c: null #x¶#d¶e:¶#f
          yaml => a: &x¶b: *x¶c: &y 1¶d: &z¶  e: 1
          yaml => a: |¶  - b¶    - c¶  ```¶  {{ d }}¶  <<<<<<< HEAD¶  =======¶  >>>>>>> e
          yaml => a: Some prose that¶  - as it happens - wraps¶b:¶- a long¶  item
          yaml => a:¶  -Xmx1g¶  -Dx=y¶b:¶  -1¶c:¶  -v /a¶  --rm¶d: [-a, -b]¶-e: 1
          yaml => a: "one¶  two: three"¶b:¶- 'one¶  - two'
          yaml => a: "{{ b }}"¶c: Hello {{ name }}
          toml => a = '''¶Title¶=======¶```¶<<<<<<< opens a conflict¶{{ b }}¶'''
          properties => a=http://x/#y¶b={"c": "d # e"}¶f=Issue #3¶g=#fff¶h=#a #b¶i=x #{y}
          properties => a="b","c"¶d=\\"e"¶f=g \\# h¶i=j\\␣¶k=␣␣¶l=it's "m"¶n=Item # {0}
          properties => a: 1¶b:¶c: 2¶d=¶  e=3¶[f.g]=4¶h={{ i }}¶j=1px #fff¶k=l \\¶  m
          properties => # <<<<<<< HEAD¶a=<<<<<<< b¶# ```
          """)
  void aRightFileIsQuiet(String extension, String text) {
    for (String lineBreak : BREAKS) {
      assertThat(read(extension, text, lineBreak).warnings()).isEmpty();
    }
  }

  @Test
  void aWarningChangesNoValue() {
    assertThat(Trees.show(read("properties", "a=\"x\"¶b=y # z¶c=w␣", "\n").root()))
        .isEqualTo("{a='\"x\"', b='y # z', c='w '}");
    assertThat(Trees.show(read("yaml", "a: #b¶c: &d¶e:¶- f¶  - g", "\n").root()))
        .isEqualTo("{a=(bare), c=(bare), e=[f - g]}");
  }

  @Test
  void aDocumentToEditNamesAConflictToo() {
    assertSays(error(() -> TomlDocument.parse("f", "<<<<<<< HEAD\n")), "1:1", "merge conflict");
  }
}
