package dev.lamina.internal.format.dotenv;

import static dev.lamina.internal.format.Trees.at;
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
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, ¶ is a line break. */
class DotEnvReaderTest {
  private static Tree read(String text) {
    return DotEnvReader.read(reading(text.replace('¶', '\n')), "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          export A=1¶export=2¶exported = 3¶export A => {A='1', export='2', exported='3'}
          A=a#b¶B=x y # note¶C=#fff¶D= # note¶E= => {A='a#b', B='x y', C='#fff', D='', E=''}
          A="x # y" # note¶B='\\n"' => {A='x # y', B='\\n"'}
          A="a\\nb\\"\\\\\\d" => {A='a¶b"\\\\d'}
          A=$B¶B="${A}\\$" => {A='$B', B='${A}$'}
          A=it's=C:\\temp => {A='it's=C:\\temp'}
          §# only a comment¶¶§ => {}
          """)
  void reads(String text, String expected) {
    Tree tree = read(text);
    assertThat(show(tree.root())).isEqualTo(expected.replace('¶', '\n'));
    assertThat(tree.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '§',
      textBlock =
          """
          A=1¶hunter2 => f:2:8 => expected "="
          A: hunter2 => f:1:2 => NAME=value
          =hunter2 => f:1:1 => the name
          A="hunter2¶B=1 => f:1:3 => never closed
          A="a"hunter2 => f:1:6 => after the closing quote
          A\u00a0=1 => f:1:2 => U+00A0
          """)
  void refuses(String text, String where, String says) {
    Diagnostic error = error(() -> read(text));
    assertThat(brief(error)).isEqualTo("syntax " + where);
    assertThat(words(error)).contains(says).doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A=“x”", "A=\u00a0x", "A=x\u00a0# note", "A=\"C:\\temp\""})
  void warnsOfWhatWasProbablyNotMeant(String text) {
    assertThat(read(text).warnings())
        .extracting(Diagnostic::code)
        .containsExactly("suspicious-character");
  }

  @ParameterizedTest
  @ValueSource(strings = {"APP", "APP_", "app"})
  void aPrefixSelectsAndIsCut(String prefix) {
    String text = "APP_DB_URL=1\nAPPLE=“2”\napp__port=3\nAPP=4\nAPP_=5\nOTHER='\nAPP_X=6'";
    Tree tree = DotEnvReader.read(reading(text), prefix);
    assertThat(show(tree.root())).isEqualTo("{DB_URL='1', port='3'}");
    assertThat(tree.warnings()).isEmpty();
    Entry entry = entries(tree).get(0);
    assertThat(entry.syntax()).isEqualTo(Entry.Syntax.ENVIRONMENT);
    assertThat(entry.input().spelling()).isEqualTo("APP_DB_URL");
    assertThat(entry.value().input().spelling()).isEqualTo("APP_DB_URL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void spansCoverWhatWasWritten(String lineEnd) {
    Tree tree = read("A='😀\nb'\nexport B = c  # note\n".replace("\n", lineEnd));
    assertThat(text(tree, "A")).isEqualTo("😀\nb");
    assertThat(place(at(tree, "A").source())).isEqualTo("f:1:3 '😀" + lineEnd + "b'");
    assertThat(place(entries(tree).get(1).source())).isEqualTo("f:3:8 B");
    assertThat(place(at(tree, "B").source())).isEqualTo("f:3:12 c");
  }

  @Test
  void theLastOfTwoVariablesWinsWithAWarning() {
    Tree tree = DotEnvReader.read(reading("APP_A=1\nAPP_A=2"), "APP");
    assertThat(text(tree, "A")).isEqualTo("2");
    assertThat(tree.warnings()).extracting(Trees::brief).containsExactly("duplicate-key f:2:1");
    assertThat(words(tree.warnings().get(0))).contains("\"APP_A\"");
  }

  @Test
  void segmentsCountAgainstTheDepthLimit() {
    assertThat(entries(read("A__".repeat(255) + "A=1"))).hasSize(1);
    assertThat(words(error(() -> read("A__".repeat(256) + "A=1")))).contains("withMaxDepth");
  }
}
