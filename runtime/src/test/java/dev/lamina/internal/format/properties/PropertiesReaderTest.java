package dev.lamina.internal.format.properties;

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
import dev.lamina.internal.read.Decoding;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Tree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesReaderTest {
  private static Tree read(String text) {
    return PropertiesReader.read(reading(text));
  }

  @Test
  void keysStayWholeAndValuesAreText() {
    Tree tree = read("z.y[0].x=1.10\n# note\nu : a#b\nn -3\nempty\npath=C\\:\\\\x\\n");
    assertThat(show(tree.root()))
        .isEqualTo("{z.y[0].x='1.10', u='a#b', n='-3', empty='', path='C:\\x\n'}");
    assertThat(entries(tree)).extracting(Entry::syntax).containsOnly(Entry.Syntax.DOTTED);
    assertThat(tree.warnings()).isEmpty();
  }

  @Test
  void theFirstKeyFollowsAByteOrderMark() {
    byte[] bytes = "\ufeffa=1".getBytes(StandardCharsets.UTF_8);
    Tree tree = read(Decoding.decode("f", bytes, new ArrayList<>()).text());
    assertThat(place(entries(tree).get(0).source())).isEqualTo("f:1:1 a");
  }

  @Test
  void aBrokenUnicodeEscapeIsAnError() {
    Diagnostic error = error(() -> read("dir=C:\\users"));
    assertThat(place(error.source())).isEqualTo("f:1:7 \\u");
    assertThat(words(error)).contains("double the backslash");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          dir=C:\\temp\\data => f:1:7
          digits=\\d+ => f:1:8
          port\u00a0=80 => f:1:5
          port=\u00a080 => f:1:6
          “port”=80 => f:1:1
          """)
  void warnsOfWhatWasProbablyNotMeant(String text, String where) {
    assertThat(read(text).warnings())
        .extracting(Trees::brief)
        .containsExactly("suspicious-character " + where);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void spansCoverWhatWasWritten(String lineEnd) {
    Tree tree = read("# note\n 😀 = a,\\\n   b\nk=\\u00e9\n".replace("\n", lineEnd));
    assertThat(text(tree, "😀")).isEqualTo("a,b");
    assertThat(place(at(tree, "😀").source())).isEqualTo("f:2:6 a,\\" + lineEnd + "   b");
    assertThat(place(at(tree, "k").source())).isEqualTo("f:4:3 \\u00e9");
  }

  @Test
  void theLastOfTwoKeysWinsWithAWarning() {
    Tree tree = read("a=1\nb=2\na=3");
    assertThat(show(tree.root())).isEqualTo("{a='3', b='2'}");
    assertThat(tree.warnings()).extracting(Trees::brief).containsExactly("duplicate-key f:3:1");
    assertThat(tree.warnings().get(0).related().get(0).source()).hasToString("f:1:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spring.config.activate.on-profile",
        "spring.config.activate.onProfile[0]",
        "SPRING.CONFIG.ACTIVATE.ON_PROFILE",
        "spring.profiles"
      })
  void separatorsDivideAFileThatNamesAProfile(String key) {
    Tree tree = read("#---\nn=1\n#---\r\n" + key + "=prod\nn=2\n# c\n!--- \n\nn=3\n#---");

    assertThat(show(tree.root())).isEqualTo("{n='1'} < {" + key + "='prod', n='2'} < {n='3'}");
    assertThat(tree.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {" #---", "#----", "#--- x", "# c\n#---", "#---\n# c", "#---\n\n! c"})
  void whatSpringTakesForACommentDividesNothing(String lines) {
    assertThat(show(read("a=1\n" + lines + "\nspring.profiles=x").root()))
        .isEqualTo("{a='1', spring.profiles='x'}");
  }

  @Test
  void inAnyOtherFileASeparatorIsAComment() {
    Tree tree = read("n=1\n#---\nspring.profiles.active=x\nn=2");

    assertThat(show(tree.root())).isEqualTo("{n='2', spring.profiles.active='x'}");
    assertThat(tree.warnings()).extracting(Trees::brief).containsExactly("duplicate-key f:4:1");
  }

  @Test
  void aTagEndsTheKey() {
    assertThat(show(read("a.b!prefer=x\nc[0]!path=y\nd!prefer.e=z\nf!=w").root()))
        .isEqualTo("{a.b=<PREFER>'x', c[0]=<PATH>'y', d!prefer.e='z', f!='w'}");
    assertThat(brief(error(() -> read("a[10]!prefer=x")))).isEqualTo("invalid-tag f:1:1");
  }

  @Test
  void segmentsCountAgainstTheLimits() {
    assertThat(entries(read("a.".repeat(255) + "a=1"))).hasSize(1);
    assertThat(words(error(() -> read("a.".repeat(255) + "a[0]=1")))).contains("withMaxDepth");
    String text = "a.b=1\na.c=2";
    assertThat(entries(PropertiesReader.read(reading(text, bounds(9, 4))))).hasSize(2);
    assertThat(brief(error(() -> PropertiesReader.read(reading(text, bounds(9, 3))))))
        .isEqualTo("limit-exceeded f:2:1");
  }

  @Test
  void readsLargeFiles() {
    String keys =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "k." + i + "=" + i)
            .collect(Collectors.joining("\n"));
    Tree tree = read("large=" + "xxxx\\\n".repeat(1_000_000) + "\n" + keys);
    assertThat(text(tree, "large").length()).isEqualTo(4_000_000);
    assertThat(text(tree, "k.99999")).isEqualTo("99999");
  }
}
