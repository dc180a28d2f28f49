package dev.lamina.examples.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapturesTest {
  private static final Captures CAPTURES =
      new Captures(
          NamePattern.parse("/(?<stem>.*)\\.(png)(x)?/").captures("a&b.png").orElseThrow());

  private static ConfigValue yaml(String text) {
    return Layers.of(Layer.parse("rule.yaml", text, Format.YAML)).root();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {{$0}} {{ $1 }} {{{$2}}}   | a&b.png a&b png
          {{ stem }}@2x              | a&b@2x
          {{stem}}-{{other}}         | a&b-
          {{#$2}}has {{$2}}{{/$2}}   | has png
          no {variables} $1          | no {variables} $1
          ''                         | ''
          a {{other}}                |
          {{$3}}{{size}}             |
          """)
  void fillsText(String template, String filled) {
    assertThat(CAPTURES.fill(template)).isEqualTo(Optional.ofNullable(filled));
  }

  @Test
  void fillsValueOptionsAndReason() {
    ConfigValue rule =
        yaml(
            """
            value: ['{{stem}}', '{{other}}', 1.5]
            options: {a: {b: '{{$2}}', c: '{{other}}'}, d: true, e: ['{{other}}'], f: []}
            reason: '{{other}}'
            """);
    assertThat(CAPTURES.fill(rule))
        .isEqualTo(yaml("{value: [a&b, 1.5], options: {a: {b: png}, d: true, f: []}}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{{#open}}", "{{stem", "{{> pom.xml}}"})
  void aBadTemplateIsLocated(String template) {
    assertThatThrownBy(() -> CAPTURES.fill(yaml("reason: '" + template + "'")))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("rule.yaml:1:9");
  }

  @ParameterizedTest
  @CsvSource({"' ', c d", ">, c", "+, e", "~, e f", ":has(+), b", ":has(~), b a"})
  void aCombinationCarriesCapturesToTheElementsThatItPicks(String combinator, String ids) {
    String config =
        """
        nodeRules:
          - regexSelector:
              attrName: /^data-(?<key>.+)/
              combination: {combinator: 'COMBINATOR', nodeName: I}
        """
            .replace("COMBINATOR", combinator);
    RegexSelector selector =
        LintConfigBinder.load(Layers.of(yaml(config).asLayer()))
            .nodeRules()
            .get(0)
            .regexSelector()
            .orElseThrow();
    var picked =
        selector.select(
            Jsoup.parse(
                "<i id=a></i><i id=b></i><b data-k><i id=c><i id=d></i></i><img></b><i id=e></i><i id=f></i>"));
    assertThat(picked.keySet())
        .extracting(element -> element.id())
        .containsExactly(ids.split(" ", -1));
    assertThat(picked.values()).allMatch(captures -> "k".equals(captures.get("key")));
  }
}
