package dev.lamina.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.Elements;

/** A doc comment as plain text, with blank lines between paragraphs and code in backticks. */
record Javadoc(String description, String deprecation) {
  static final Javadoc NONE = new Javadoc("", "");

  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*(?=@[a-zA-Z]+(\\s|$))");
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(\\w+)\\s*((?:[^{}]++|\\{[^{}]*+})*+)}");
  private static final Pattern BREAK = Pattern.compile("(?i)</?(p|br|ul|ol|li|pre)\\s*/?>");
  private static final Pattern STYLE =
      Pattern.compile("(?i)</?(a|b|i|em|strong|span)(\\s[^<>]*)?>");

  /** Empty for an element from a class file. A record's {@code param} tags describe its keys. */
  static Javadoc of(Elements elements, Element element) {
    if (element.getKind() == ElementKind.RECORD_COMPONENT) {
      List<String> blocks = blocks(elements, Sites.owner(element));
      return new Javadoc(
          tag(blocks, "@param\\s+" + Pattern.quote(element.getSimpleName().toString())), "");
    }
    List<String> blocks = blocks(elements, element);
    String body = plain(blocks.get(0));
    return new Javadoc(body.isEmpty() ? tag(blocks, "@return") : body, tag(blocks, "@deprecated"));
  }

  boolean isEmpty() {
    return equals(NONE);
  }

  /** The main text, then each block tag. */
  private static List<String> blocks(Elements elements, Element element) {
    String comment = Objects.requireNonNullElse(elements.getDocComment(element), "");
    if (!comment.isEmpty() && MarkdownComment.isOn(elements, element)) {
      comment = MarkdownComment.toTraditional(comment);
    }
    List<String> blocks = new ArrayList<>();
    Matcher tag = BLOCK_TAG.matcher(comment);
    int start = 0;
    while (tag.find()) {
      blocks.add(comment.substring(start, tag.start()));
      start = tag.end();
    }
    blocks.add(comment.substring(start));
    return blocks;
  }

  private static String tag(List<String> blocks, String opening) {
    Pattern pattern = Pattern.compile(opening + "(\\s|$)");
    for (String block : blocks) {
      Matcher matcher = pattern.matcher(block);
      if (matcher.lookingAt()) {
        return plain(block.substring(matcher.end()));
      }
    }
    return "";
  }

  private static String plain(String html) {
    StringBuilder text = new StringBuilder();
    Matcher tag = INLINE_TAG.matcher(html);
    int start = 0;
    while (tag.find()) {
      text.append(withoutMarkup(html.substring(start, tag.start())));
      text.append(inline(tag.group(1), tag.group(2).strip()));
      start = tag.end();
    }
    text.append(withoutMarkup(html.substring(start)));
    return Pattern.compile("\\n\\s*\\n")
        .splitAsStream(text)
        .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
        .filter(paragraph -> !paragraph.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private static String inline(String tag, String content) {
    return switch (tag) {
      case "code" -> "`" + content + "`";
      case "link", "linkplain" -> {
        String label = content.replaceFirst("^[^\\s(]*(\\([^)]*\\))?\\s*", "");
        yield label.isEmpty()
            ? "`" + content.replaceFirst("^#", "").replace('#', '.') + "`"
            : label;
      }
      default -> content;
    };
  }

  private static String withoutMarkup(String html) {
    return STYLE
        .matcher(BREAK.matcher(html).replaceAll("\n\n"))
        .replaceAll("")
        .replaceAll("(?i)</?code>", "`")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&nbsp;", " ")
        .replace("&#64;", "@")
        .replace("&#47;", "/")
        .replace("&amp;", "&");
  }
}
