package dev.lamina.processor.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** Restates a {@code ///} comment, which is Markdown, as the traditional comment it stands for. */
final class MarkdownComment {
  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})[^`]*");
  private static final Pattern BLOCK_START = Pattern.compile("\\s*(?:[-+*]|\\d+[.)]|#{1,6})\\s+");
  private static final Pattern INLINE =
      Pattern.compile(
          String.join(
              "|",
              "(?<ticks>`+)(?<code>.+?)\\k<ticks>",
              "(?<tag>\\{@(?:[^{}]++|\\{[^{}]*+})*+})",
              "\\\\(?<escaped>\\p{Punct})",
              "\\[(?<label>[^\\[\\]]+)](?:\\([^)]*\\)|\\[(?:\\\\.|[^\\]\\\\])*+])",
              "(?<!\\w)\\[(?<reference>[#\\p{L}][\\w.#/]*(?:\\([^)]*\\))?)]",
              "(?<![\\w*])(?<mark>\\*{1,3}|_{1,3})(?<stressed>[^\\s*_](?:.*?\\S)??)\\k<mark>(?!\\w)"),
          Pattern.DOTALL);

  private MarkdownComment() {}

  /** By reflection, since the method came with JDK 23. */
  static boolean isOn(Elements elements, Element element) {
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
      return String.valueOf(kind).equals("END_OF_LINE");
    } catch (ReflectiveOperationException olderCompiler) {
      return false;
    }
  }

  static String toTraditional(String markdown) {
    StringBuilder html = new StringBuilder();
    StringBuilder prose = new StringBuilder();
    String fence = null;
    for (String line : markdown.lines().toList()) {
      Matcher opening = FENCE.matcher(line);
      Matcher block = BLOCK_START.matcher(line);
      if (fence != null) {
        fence = line.strip().startsWith(fence) ? null : fence;
        html.append(fence == null || line.isBlank() ? "" : code(line)).append("<p>\n");
      } else if (opening.matches()) {
        fence = opening.group(1);
        flush(prose, html).append("<p>");
      } else if (line.isBlank()) {
        flush(prose, html).append('\n');
      } else if (prose.isEmpty() && line.startsWith("    ") && !block.lookingAt()) {
        html.append(code(line)).append("<p>\n");
      } else if (block.lookingAt()) {
        flush(prose, html).append("<p>");
        prose.append(line.substring(block.end())).append('\n');
      } else {
        prose.append(line).append('\n');
      }
    }
    return flush(prose, html).toString();
  }

  private static StringBuilder flush(StringBuilder prose, StringBuilder html) {
    html.append(inline(prose.toString()));
    prose.setLength(0);
    return html;
  }

  private static String inline(String text) {
    Matcher span = INLINE.matcher(text);
    StringBuilder html = new StringBuilder();
    while (span.find()) {
      span.appendReplacement(html, Matcher.quoteReplacement(replacement(span)));
    }
    return span.appendTail(html).toString();
  }

  private static String replacement(Matcher span) {
    if (span.group("code") != null) {
      return code(span.group("code"));
    } else if (span.group("escaped") != null) {
      return literal(span.group("escaped"));
    } else if (span.group("reference") != null) {
      return "{@link " + span.group("reference") + "}";
    } else if (span.group("tag") != null) {
      return span.group();
    }
    return inline(span.group(span.group("label") != null ? "label" : "stressed"));
  }

  private static String code(String text) {
    return "<code>" + literal(text.strip()) + "</code>";
  }

  private static String literal(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("@", "&#64;");
  }
}
