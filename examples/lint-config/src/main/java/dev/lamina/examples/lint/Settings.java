package dev.lamina.examples.lint;

import dev.lamina.ConfigValue;
import dev.lamina.Glob;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What both a whole configuration and an override can hold. The annotations are the merge rules.
 */
interface Settings {
  @Concat(by = "name")
  List<Plugin> plugins();

  @Key("excludeFiles")
  @Concat(unique = true)
  List<Glob> excludeFiles();

  /** The parser for the files whose names match a pattern. */
  @Concat(shallow = true)
  Map<String, String> parser();

  @Key("parserOptions")
  @Concat(shallow = true)
  Map<String, ConfigValue> parserOptions();

  @Concat(shallow = true)
  Map<String, String> specs();

  @Concat(shallow = true)
  Map<String, ConfigValue> severity();

  @Key("ruleCommonSettings")
  @Concat(shallow = true)
  Map<String, ConfigValue> ruleCommonSettings();

  Pretenders pretenders();

  Map<String, Rule> rules();

  @Key("nodeRules")
  @Concat(by = "name")
  List<NodeRule> nodeRules();

  @Key("childNodeRules")
  @Concat(by = "name")
  List<ChildNodeRule> childNodeRules();

  interface Plugin {
    @Shorthand
    String name();

    @Concat(shallow = true)
    Map<String, ConfigValue> settings();
  }

  /** The HTML elements that components stand for. */
  interface Pretenders {
    @Shorthand
    List<ConfigValue> data();

    @Prefer
    List<String> files();

    @Prefer
    List<String> imports();
  }

  /** Rules for the elements that a selector picks. */
  interface NodeRule {
    Optional<String> name();

    Optional<String> selector();

    @Key("regexSelector")
    @Prefer
    Optional<RegexSelector> regexSelector();

    Map<String, Rule> rules();
  }

  /** Rules for the children of those elements. */
  interface ChildNodeRule extends NodeRule {
    /** Whether they hold for all descendants. */
    default boolean inheritance() {
      return false;
    }
  }
}
