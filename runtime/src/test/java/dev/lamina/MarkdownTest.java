package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.internal.syntax.KeyNames;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  @Test
  void rendersBlocksInlinesAndPlainText() {
    Markdown text = Markdown.parse("Why *layers*, `code` and [a *link*](a.html)?");
    String inline =
        "Why <em>layers</em>, <code>code</code> and <a href=\"a.html\">a <em>link</em></a>?";

    assertThat(text.html()).isEqualTo("<p>" + inline + "</p>\n");
    assertThat(text.inlineHtml()).isEqualTo(inline);
    assertThat(text.plainText()).isEqualTo("Why layers, code and a link?");
    assertThat(text.isLiteral()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1. Introduction", "# of users", "- 40 degrees", "2024) A year"})
  void aTitleIsNeverAListOrHeading(String title) {
    assertThat(Markdown.parse(title).inlineHtml()).isEqualTo(title);
  }

  @Test
  void literalTextIsOnlyEscaped() {
    Markdown text = Markdown.literal("*a* <b> & \"c\"");

    assertThat(text.html()).isEqualTo("<p>*a* &lt;b&gt; &amp; &quot;c&quot;</p>\n");
    assertThat(text.plainText()).isEqualTo("*a* <b> & \"c\"");
    assertThat(text)
        .isEqualTo(Markdown.literal(text.source()))
        .isNotEqualTo(Markdown.parse(text.source()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>x</script>",
        "a <img src=x onerror=y>",
        "<!-- a --><iframe>",
        "<div>\n\n*a*"
      })
  void rawHtmlIsEscaped(String source) {
    Markdown text = Markdown.parse(source);

    assertThat(text.html().replaceAll("</?(p|em)>", "")).contains("&lt;").doesNotContain("<");
    assertThat(text.inlineHtml().replaceAll("</?em>", "")).contains("&lt;").doesNotContain("<");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a](javascript:x)",
        "[a](JaVaScRiPt:x)",
        "[a](java&#9;script:x)",
        "[a](&#1;javascript:x)",
        "[a](data:text/html,x)",
        "![a](vbscript:x)",
        "<javascript:x>",
        "[a]\n\n[a]: javascript:x"
      })
  void unsafeLinksLoseTheirAddress(String source) {
    assertThat(Markdown.parse(source).html()).containsPattern("(href|src)=\"\"");
    assertThat(Markdown.parse(source).inlineHtml()).containsPattern("(href|src)=\"\"");
  }

  @Test
  void joinedPartsKeepTheirModesAndCloseTheirOwnMarkup() {
    Markdown joined =
        Markdown.join(
            List.of(Markdown.literal("*a*\n"), Markdown.parse("```\nb"), Markdown.parse("*c*")));

    assertThat(joined.html())
        .isEqualTo("<p>*a*</p>\n<pre><code>b\n</code></pre>\n<p><em>c</em></p>\n");
    assertThat(joined.source()).isEqualTo("*a*\n\n```\nb\n\n*c*");
    assertThat(joined.plainText()).isEqualTo("*a*\n\nb\n\nc");
    assertThat(Markdown.join(List.of()).html()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"> ", "- ", "*a ", "![", "**_"})
  void deepNestingDoesNotOverflowTheStack(String opener) {
    String closer = opener.equals("![") ? "](u)" : new StringBuilder(opener).reverse().toString();
    Markdown deep = Markdown.parse(opener.repeat(5000) + "core" + closer.repeat(5000));

    assertThat(List.of(deep.html(), deep.inlineHtml(), deep.plainText()))
        .allMatch(text -> text.contains("core"));
  }

  @Test
  void withoutCommonmarkOnlyRenderingFailsAndSaysWhatToAdd() throws Exception {
    URL[] ours = {jarOf(Markdown.class), jarOf(KeyNames.class)};
    try (URLClassLoader loader = new URLClassLoader(ours, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = loader.loadClass(Markdown.class.getName());
      Object literal = type.getMethod("literal", String.class).invoke(null, "*a*");
      Object parsed = type.getMethod("parse", String.class).invoke(null, "*a*");

      assertThat(type.getMethod("html").invoke(literal)).isEqualTo("<p>*a*</p>\n");
      assertThat(type.getMethod("source").invoke(parsed)).isEqualTo("*a*");
      assertThatThrownBy(() -> type.getMethod("html").invoke(parsed))
          .isInstanceOf(InvocationTargetException.class)
          .cause()
          .hasMessageContainingAll(
              "missing-dependency", "org.commonmark:commonmark", "requires org.commonmark");
    }
  }

  private static URL jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
