package dev.lamina;

import dev.lamina.internal.markdown.Passage;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Text for a page: either Markdown, or literal text that is never parsed. It is immutable.
 *
 * <pre>{@code
 * Markdown title = page.title();   // title: Why *layers*?
 * title.inlineHtml();              // Why <em>layers</em>?
 * title.plainText();               // Why layers?
 * }</pre>
 *
 * <p>The HTML is safe to embed: raw HTML is escaped, and a link whose scheme could run code loses
 * its address. Rendering Markdown needs {@code org.commonmark:commonmark}; without it, the three
 * rendering methods throw a {@link dev.lamina.diagnostic.ConfigException} that says what to add.
 * Nothing else needs that library, nor does literal text.
 */
public final class Markdown {
  private final List<Passage> passages;

  private Markdown(List<Passage> passages) {
    this.passages = passages;
  }

  /** Text in CommonMark syntax. It is parsed when it is rendered. */
  public static Markdown parse(String source) {
    return new Markdown(List.of(new Passage(source, false)));
  }

  /** Text in which no character is markup. */
  public static Markdown literal(String text) {
    return new Markdown(List.of(new Passage(text, true)));
  }

  /**
   * The parts one after another, as blocks. Each stays parsed or literal, and markup that one
   * leaves open does not reach into the next.
   */
  public static Markdown join(List<Markdown> parts) {
    List<Passage> passages = parts.stream().flatMap(part -> part.passages.stream()).toList();
    return passages.isEmpty() ? literal("") : new Markdown(passages);
  }

  /** The text as it was written, with a blank line between joined parts. */
  public String source() {
    StringBuilder source = new StringBuilder();
    for (Passage passage : passages) {
      if (!passage.text().isEmpty()) {
        int end = source.length();
        while (end > 0 && source.charAt(end - 1) == '\n') {
          end--;
        }
        source.setLength(end);
        source.append(end == 0 ? "" : "\n\n").append(passage.text());
      }
    }
    return source.toString();
  }

  /** Whether none of the text is parsed. */
  public boolean isLiteral() {
    return passages.stream().allMatch(Passage::isLiteral);
  }

  /** The text as HTML blocks, such as {@code <p>Why <em>layers</em>?</p>} and a line break. */
  public String html() {
    return passages.stream().map(Passage::html).collect(Collectors.joining());
  }

  /**
   * The text as HTML with no block elements, for a title or a label. Only inline markup is read, so
   * {@code 1. Introduction} keeps its number.
   */
  public String inlineHtml() {
    return passages.stream()
        .filter(passage -> !passage.text().isBlank())
        .map(Passage::inlineHtml)
        .collect(Collectors.joining(" "));
  }

  /** The text without its markup, with a blank line between blocks. It is not escaped. */
  public String plainText() {
    StringJoiner text = new StringJoiner("\n\n");
    for (Passage passage : passages) {
      if (!passage.text().isEmpty()) {
        text.add(passages.size() == 1 ? passage.plainText() : passage.plainText().stripTrailing());
      }
    }
    return text.toString();
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof Markdown that && passages.equals(that.passages);
  }

  @Override
  public int hashCode() {
    return passages.hashCode();
  }

  /** Returns {@link #source}. */
  @Override
  public String toString() {
    return source();
  }
}
