package dev.lamina.internal.markdown;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One layer's share of a Markdown value. */
public final class Passage {
  private final String text;
  private final boolean literal;

  public Passage(String text, boolean literal) {
    this.text = Objects.requireNonNull(text);
    this.literal = literal;
  }

  public String text() {
    return text;
  }

  public boolean isLiteral() {
    return literal;
  }

  public String html() {
    if (literal) {
      return text.isBlank() ? "" : "<p>" + inlineHtml() + "</p>\n";
    }
    requireCommonmark();
    return Commonmark.html(text);
  }

  public String inlineHtml() {
    if (literal) {
      return text.strip()
          .replace("&", "&amp;")
          .replace("<", "&lt;")
          .replace(">", "&gt;")
          .replace("\"", "&quot;");
    }
    requireCommonmark();
    return Commonmark.inlineHtml(text);
  }

  public String plainText() {
    if (literal) {
      return text;
    }
    requireCommonmark();
    return Commonmark.plainText(text);
  }

  private static void requireCommonmark() {
    try {
      Class<?> parser =
          Class.forName("org.commonmark.parser.Parser", false, Passage.class.getClassLoader());
      // "requires static" reads only a resolved module, not the same jar on the class path.
      Passage.class.getModule().addReads(parser.getModule());
    } catch (ClassNotFoundException e) {
      throw new ConfigException(
          DiagnosticCode.MISSING_DEPENDENCY
              .error(
                  "rendering Markdown needs the commonmark library",
                  new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, "Markdown"))
              .withDetail("add the dependency org.commonmark:commonmark:0.33.0")
              .withDetail(
                  "on the module path, also add \"requires org.commonmark;\" to module-info.java"));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Passage that && literal == that.literal && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + Boolean.hashCode(literal);
  }
}
