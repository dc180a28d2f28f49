package dev.lamina.examples.lint;

import dev.lamina.ConfigValue;
import dev.lamina.Glob;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import jakarta.validation.constraints.Pattern;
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
  @Concat(by = "name", shallow = true)
  List<NodeRule> nodeRules();

  @Key("childNodeRules")
  @Concat(by = "name", shallow = true)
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

  /** What the two kinds of node rule share. */
  interface Selection {
    @Pattern(regexp = "[^/]+/.+", message = "must contain a slash, as in a11y/img-alt")
    Optional<String> name();

    /** Whether the HTML standard requires these rules, or only recommends them. */
    @Key("specConformance")
    Optional<SpecConformance> specConformance();

    Optional<String> selector();

    @Key("regexSelector")
    Optional<RegexSelector> regexSelector();

    Map<String, Rule> rules();
  }

  enum SpecConformance {
    NORMATIVE,
    NON_NORMATIVE
  }

  /** Rules for the elements that a selector picks. */
  interface NodeRule extends Selection {
    /** Content categories, such as {@code #phrasing}. */
    List<String> categories();

    /** ARIA roles. */
    List<String> roles();

    /** Whether it is for obsolete elements. */
    default boolean obsolete() {
      return false;
    }
  }

  /** Rules for the children of those elements. */
  interface ChildNodeRule extends Selection {
    /** Whether they hold for all descendants. */
    default boolean inheritance() {
      return false;
    }
  }
}
