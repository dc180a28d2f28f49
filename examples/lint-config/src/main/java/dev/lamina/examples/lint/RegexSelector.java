package dev.lamina.examples.lint;

import dev.lamina.annotations.Check;
import dev.lamina.annotations.Key;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Picks elements by regexes, whose captures a rule can use. */
record RegexSelector(
    @Key("nodeName") Optional<NamePattern> nodeName,
    @Key("attrName") Optional<NamePattern> attrName,
    @Key("attrValue") Optional<NamePattern> attrValue,
    Optional<String> combinator,
    Optional<RegexSelector> combination) {
  private static final Map<String, Function<Element, List<Element>>> COMBINATORS =
      Map.of(
          " ",
          element -> element.stream().skip(1).toList(),
          ">",
          Element::children,
          "+",
          element -> Stream.ofNullable(element.nextElementSibling()).toList(),
          "~",
          Element::nextElementSiblings,
          ":has(+)",
          element -> Stream.ofNullable(element.previousElementSibling()).toList(),
          ":has(~)",
          Element::previousElementSiblings);

  @Check("a combination needs a combinator: \" \", >, +, ~, :has(+) or :has(~)")
  boolean combines() {
    return combination
        .map(next -> COMBINATORS.containsKey(next.combinator.orElse("")))
        .orElse(true);
  }

  /** The elements picked from a page, each with its captures. A later regex's captures win. */
  Map<Element, Map<String, String>> select(Element page) {
    Map<Element, Map<String, String>> picked = new LinkedHashMap<>();
    pick(page, Map.of(), picked);
    return picked;
  }

  private void pick(
      Element from, Map<String, String> earlier, Map<Element, Map<String, String>> picked) {
    for (Element element :
        Objects.requireNonNull(COMBINATORS.get(combinator.orElse(" "))).apply(from)) {
      Map<String, String> captures = new HashMap<>(earlier);
      if (matches(nodeName, element.normalName(), captures) && hasAttribute(element, captures)) {
        combination.ifPresentOrElse(
            next -> next.pick(element, captures, picked), () -> picked.put(element, captures));
      }
    }
  }

  private boolean hasAttribute(Element element, Map<String, String> captures) {
    for (Attribute attribute : element.attributes()) {
      Map<String, String> own = new HashMap<>();
      if (matches(attrName, attribute.getKey(), own)
          && matches(attrValue, attribute.getValue(), own)) {
        captures.putAll(own);
        return true;
      }
    }
    return attrName.isEmpty() && attrValue.isEmpty();
  }

  private static boolean matches(
      Optional<NamePattern> pattern, String text, Map<String, String> captures) {
    Optional<Map<String, String>> found = pattern.flatMap(regex -> regex.captures(text));
    found.ifPresent(captures::putAll);
    return pattern.isEmpty() || found.isPresent();
  }
}
