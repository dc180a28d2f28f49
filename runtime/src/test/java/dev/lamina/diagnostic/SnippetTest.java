package dev.lamina.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetTest {
  /** The snippet's text line and caret line, for the first place that holds the subject. */
  private static List<String> shown(String text, String subject) {
    int start = text.indexOf(subject);
    SourceInfo source =
        new SourceInfo.FileSpan(new SourceText("a", text), start, start + subject.length());
    return Diagnostic.error("code", "message", source)
        .render()
        .lines()
        .skip(3)
        .map(line -> line.substring(4))
        .toList();
  }

  @Test
  void theCaretMindsTabsWideCharactersAndEscapes() {
    assertThat(shown("\t漢😀e\u0301\u001b: bad", "bad"))
        .containsExactly("    漢😀e\u0301\\u001b: bad", " ".repeat(17) + "^^^");
  }

  @Test
  void aLongLineIsCutToAWindow() {
    List<String> lines = shown("a".repeat(5_000) + " bad " + "z".repeat(5_000), "bad");
    assertThat(lines.get(0)).startsWith("...a").endsWith("z...").hasSizeLessThan(130);
    assertThat(lines.get(1).indexOf('^')).isEqualTo(lines.get(0).indexOf("bad"));
  }

  @Test
  void aSpanOverSeveralLinesShowsItsFirst() {
    assertThat(shown("a: 1\rb: [x,\r\n y]", "[x,\r\n y]")).containsExactly("b: [x,", "   ^^^");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "password: s3 cret bad",
        "DB_PASSWORD=s3 bad",
        "{\"apiKey\":\"s3\",\"a\":bad}",
        "token = '''\ns3 bad\n'''",
        "secret: |\n  one\n  s3 bad",
        "secret=one\\\ns3 bad",
        "# password: |\n#   s3 bad",
        "password s3 bad"
      })
  void valuesOfKeysThatLookSecretAreMasked(String text) {
    assertThat(shown(text, "bad").get(0)).contains("******").doesNotContain("s3");
  }

  @Test
  void aSecretDoesNotHideTheLinesAfterIt() {
    assertThat(shown("# the password goes here\n  port: bad", "bad").get(0))
        .isEqualTo("  port: bad");
    assertThat(shown("password: a\nport: bad", "bad").get(0)).isEqualTo("port: bad");
  }
}
