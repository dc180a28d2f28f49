package dev.lamina.examples.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ConfigValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON is written with single quotes here. */
class ConfigurationTest {
  @TempDir Path folder;

  private Path write(String name, String json) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }

  /** The higher file extends the lower one as a preset. Each is given without its braces. */
  private Configuration stack(String lower, String higher) throws IOException {
    write("preset.low.json", "{" + lower + "}");
    return Configuration.load(
        write(".markuplintrc", "{'extends': 'markuplint:low', " + higher + "}"), folder);
  }

  private static String json(ConfigValue value) {
    return value.toJson().replace('"', '\'');
  }

  private String rulesFor(Configuration configuration, String file) {
    return json(configuration.forFile(folder.resolve(file)).view().get("rules"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          plugins        | ['a',{'name':'b','settings':{'x':{'p':1},'y':1}}] | [{'name':'b','settings':{'x':{'q':2}}},'c','a'] | [{'name':'a'},{'name':'b','settings':{'x':{'q':2},'y':1}},{'name':'c'}]
          plugins        | [{'name':'a','settings':{'x':1}}] | ['a']                  | [{'name':'a','settings':{'x':1}}]
          excludeFiles   | ['a','b']                 | ['b','c']                      | ['a','b','c']
          nodeRules      | [{'name':'a/n','selector':'a','rules':{'r':1}},{'selector':'b'}] | [{'selector':'b'},{'name':'a/n','rules':{'s':2}}] | [{'name':'a/n','selector':'a','rules':{'s':{'value':2}}},{'selector':'b'},{'selector':'b'}]
          nodeRules      | [{'name':'a/n','roles':['a'],'rules':{'r':1}}] | [{'name':'a/n','roles':['b']}] | [{'name':'a/n','roles':['b'],'rules':{'r':{'value':1}}}]
          nodeRules      | [{'name':'a/n','regexSelector':{'nodeName':'a'}}] | [{'name':'a/n','regexSelector':{'attrName':'b'}}] | [{'name':'a/n','regexSelector':{'attrName':'b'}}]
          childNodeRules | [{'name':'a/n','selector':'a'}] | [{'name':'a/n','inheritance':true},{'selector':'a'}] | [{'name':'a/n','selector':'a','inheritance':true},{'selector':'a'}]
          childNodeRules | [{'name':'a/n','rules':{'r':{'severity':'info'},'s':1}}] | [{'name':'a/n','rules':{'r':2}}] | [{'name':'a/n','rules':{'r':{'value':2}}}]
          parser         | {'.vue$':'a','.tsx$':'b'} | {'.vue$':'c'}                  | {'.vue$':'c','.tsx$':'b'}
          parserOptions  | {'a':['x'],'b':true}      | {'a':['y']}                    | {'a':['y'],'b':true}
          specs          | {'.vue$':'a'}             | {'.tsx$':'b'}                  | {'.vue$':'a','.tsx$':'b'}
          severity       | {'parseError':'warning'}  | {'parseError':false}           | {'parseError':false}
          pretenders     | [{'selector':'A'}]        | {'data':[{'selector':'B'}]}    | {'data':[{'selector':'A'},{'selector':'B'}]}
          pretenders     | {'files':['a'],'imports':['a'],'data':[1]} | {'files':['b'],'imports':[]} | {'files':['b'],'imports':[],'data':[1]}
          pretenders     | {'files':['a']}           | [{'selector':'B'}]             | {'files':['a'],'data':[{'selector':'B'}]}
          overrides      | {'*.vue':{'rules':{'a':1}}} | {'*.vue':{'rules':{'b':2}},'*.md':{}} | {'*.vue':{'rules':{'a':{'value':1},'b':{'value':2}}},'*.md':{}}
          """)
  void eachKeyMergesByItsRule(String key, String lower, String higher, String merged)
      throws IOException {
    Configuration both = stack("'" + key + "': " + lower, "'" + key + "': " + higher);
    assertThat(json(both.view().get(key))).isEqualTo(merged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'value':1,'severity':'info','reason':'r'} | 2                | {'value':2,'severity':'info','reason':'r'}
          ['a','b']                       | ['c']                       | {'value':['c']}
          {'value':['a']}                 | {'value':['c']}             | {'value':['c']}
          'x'                             | {'severity':'warning'}      | {'value':'x','severity':'warning'}
          {'options':{'a':{'p':1},'b':1}} | {'options':{'a':{'q':2}}}   | {'options':{'a':{'q':2},'b':1}}
          {'value':1,'severity':'info'}   | false                       | {'value':false}
          {'options':{'a':1}}             | {'value':false}             | {'value':false}
          {'reason':'r'}                  | {'value':false,'severity':'warning'} | {'value':false}
          {'reason':'r'}                  | {'value':'false','severity':'info'} | {'reason':'r','value':'false','severity':'info'}
          false                           | true                        | {'value':true}
          """)
  void aRuleMerges(String lower, String higher, String merged) throws IOException {
    Configuration both = stack("'rules': {'r': " + lower + "}", "'rules': {'r': " + higher + "}");
    assertThat(json(both.view().at("rules.r"))).isEqualTo(merged);
  }

  @Test
  void whatFalseDiscardedDoesNotComeBack() throws IOException {
    write("a.json", "{'rules': {'r': {'severity': 'info', 'options': {'x': 1}}}}");
    write("b.json", "{'rules': {'r': false}}");
    Path top = write("c.json", "{'extends': ['a.json', './b.json'], 'rules': {'r': true}}");
    Rule rule = Configuration.load(top, folder).settings().rules().get("r");
    assertThat(rule.value().orElseThrow().asBoolean()).isTrue();
    assertThat(rule.severity()).isEmpty();
    assertThat(rule.options()).isEmpty();
  }

  @Test
  void falseWithASeverityIsPlainFalseWhereverItStands() throws IOException {
    String rules = "'rules': {'a.b/r': {'value': false, 'severity': 'warning'}, 's': 1}";
    Configuration all =
        stack(
            """
            RULES,
            'nodeRules': [{'name': 'a/n', 'selector': 'a'}, {'name': 'a/m', RULES}],
            'childNodeRules': [{RULES}],
            'overrides': {'*.vue': {RULES}}"""
                .replace("RULES", rules),
            "'nodeRules': [{'name': 'a/n', RULES}]".replace("RULES", rules));
    String plain = "{'a.b/r':{'value':false},'s':{'value':1}}";
    assertThat(
            List.of("rules", "nodeRules[0].rules", "nodeRules[1].rules", "childNodeRules[0].rules"))
        .allSatisfy(path -> assertThat(json(all.view().at(path))).isEqualTo(plain));
    assertThat(all.settings().nodeRules()).hasSize(2);
    assertThat(rulesFor(all, "x.vue")).isEqualTo(plain);
    Rule rule = all.settings().rules().get("a.b/r");
    assertThat(rule.severity()).isEmpty();
    assertThat(rule.value().orElseThrow().origin().toString()).endsWith("preset.low.json:1:31");
  }

  @Test
  void anOverrideTurnsARuleOnWithoutWhatStoodBesideFalse() throws IOException {
    Configuration both =
        stack(
            "'rules': {'r': {'value': false, 'severity': 'warning'}}",
            "'overrideMode': 'merge', 'overrides': {'*.vue': {'rules': {'r': true}}}");
    assertThat(rulesFor(both, "x.vue")).isEqualTo("{'r':{'value':true}}");
  }

  @Test
  void whatStandsBesideFalseIsStillChecked() {
    assertThatThrownBy(() -> stack("", "'rules': {'r': {'value': false, 'severity': 'eror'}}"))
        .hasMessageContainingAll("eror", ".markuplintrc:1:");
  }

  @Test
  void nodeRulesHaveMarkuplintsKeys() throws IOException {
    LintConfig settings =
        stack(
                """
                'nodeRules': [{'name': 'a/n', 'specConformance': 'normative',
                  'roles': ['button'], 'categories': ['#phrasing'], 'obsolete': true}]""",
                "'childNodeRules': [{'name': 'a/n', 'specConformance': 'non-normative'}]")
            .settings();
    Settings.NodeRule node = settings.nodeRules().get(0);
    assertThat(node.specConformance()).contains(Settings.SpecConformance.NORMATIVE);
    assertThat(node.roles()).containsExactly("button");
    assertThat(node.categories()).containsExactly("#phrasing");
    assertThat(node.obsolete()).isTrue();
    assertThat(settings.childNodeRules().get(0).specConformance())
        .contains(Settings.SpecConformance.NON_NORMATIVE);
    assertThatThrownBy(() -> stack("", "'childNodeRules': [{'roles': ['button']}]"))
        .hasMessageContaining("unknown-key");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "/rule", "scope/"})
  void aNodeRulesNameNeedsAScope(String name) {
    String rules = "[\n{'name': '" + name + "'}]";
    assertThatThrownBy(() -> stack("'nodeRules': " + rules, "'childNodeRules': " + rules))
        .hasMessageContainingAll(
            "must contain a slash", "preset.low.json:2:10", ".markuplintrc:2:10");
  }

  @Test
  void oneGlobInTwoFoldersIsTwoOverrides() throws IOException {
    write("sub/a.json", "{'overrides': {'*.md': {}, '**/*.html': {'rules': {'low': 1}}}}");
    write("sub/b.json", "{'extends': 'a.json', 'overrides': {'*.md': null}}");
    Path file =
        write(
            "c.json",
            """
            {'extends': 'sub/b.json', 'overrideMode': 'merge',
             'overrides': {'**/*.html': {'rules': {'high': 2}}}}""");
    Configuration top = Configuration.load(file, folder);
    assertThat(rulesFor(top, "x.html")).isEqualTo("{'high':{'value':2}}");
    assertThat(rulesFor(top, "sub/x.html")).isEqualTo("{'low':{'value':1},'high':{'value':2}}");
  }

  @Test
  void extendsAndSchemaAreAbsentFromTheResult() throws IOException {
    assertThat(stack("'$schema': 'a'", "'$schema': 'b', 'rules': {}").view().keys())
        .containsExactly("rules");
  }

  @Test
  void anUnknownPresetIsReportedWhereItIsNamed() throws IOException {
    Path file = write("a.json", "{'extends': 'markuplint:nope'}");
    assertThatThrownBy(() -> Configuration.load(file, folder))
        .hasMessageContainingAll("preset.nope.json", "a.json:1:13");
  }

  @Test
  void overridesGoOnTopOrStandAlone() throws IOException {
    String lower =
        """
        'rules': {'a': {'severity': 'info'}, 'b': {'reason': 'r'}},
        'overrides': {'old/**': {'rules': {'a': 1, 'b': false}}}""";
    String higher = "'overrides': {'old/**': {'rules': {'b': 3}}, '**/*.vue': {'rules': {'a': 2}}}";
    Configuration merge = stack(lower, higher + ", 'overrideMode': 'merge'");
    assertThat(rulesFor(merge, "old/x.vue"))
        .isEqualTo("{'a':{'severity':'info','value':2},'b':{'value':3}}");
    Configuration reset = stack(lower, higher);
    assertThat(rulesFor(reset, "old/x.html")).isEqualTo("{'a':{'value':1},'b':{'value':3}}");
    assertThat(rulesFor(reset, "old/x.vue")).isEqualTo("{'a':{'value':2}}");
    assertThat(rulesFor(reset, "x.html")).isEqualTo("{'a':{'severity':'info'},'b':{'reason':'r'}}");
  }

  @Test
  void globsStartAtTheFileThatGivesThem() throws IOException {
    write(
        "sub/a.json", "{'excludeFiles': ['*.tmp'], 'overrides': {'*.html': {'rules': {'r': 1}}}}");
    Configuration top = Configuration.load(write("b.json", "{'extends': 'sub/a.json'}"), folder);
    assertThat(top.excludes(folder.resolve("sub/x.tmp"))).isTrue();
    assertThat(top.excludes(folder.resolve("x.tmp"))).isFalse();
    assertThat(rulesFor(top, "sub/x.html")).isEqualTo("{'r':{'value':1}}");
    assertThat(rulesFor(top, "x.html")).isEqualTo("null");
  }

  @Test
  void faultsInSelectorsAndOverridesAreLocated() {
    String selectors =
        """
        'nodeRules': [
        {'regexSelector': {'nodeName': '/(/'}},
        {'regexSelector': {'combination': {'combinator': '>>'}}}]""";
    assertThatThrownBy(
            () -> stack(selectors, "\n'overrides': {'*': {'rules': {'r': {'severity': 'eror'}}}}"))
        .hasMessageContainingAll(
            "preset.low.json:2:32", "Unclosed group", "needs a combinator", ".markuplintrc:2:49");
  }
}
