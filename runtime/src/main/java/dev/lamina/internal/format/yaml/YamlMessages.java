package dev.lamina.internal.format.yaml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.text.Lines;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Faults in YAML that parses. No message repeats a value, since any value may be a secret. */
final class YamlMessages {
  private YamlMessages() {}

  static Diagnostic rootIsNoMap(Reading reading, Node root) {
    boolean isList = root instanceof ListNode;
    Diagnostic error =
        DiagnosticCode.INVALID_ROOT.error(
            "the top level must be a map of keys, found " + (isList ? "a list" : "a single value"),
            root.source());
    if (isList) {
      return error.withDetail("put the list under a key");
    }
    if (Slips.lacksSpaceAfterDash(Lines.at(reading.text(), root.start()))) {
      return error.withDetail(Slips.SPACE_AFTER_DASH + ", and put the list under a key");
    }
    return SuspectMessages.explain(
        error.withDetail("write each setting as \"key: value\", with a space after the colon"),
        reading.text().substring(root.start(), root.end()));
  }

  static Diagnostic complexKey(Reading reading, int start, int end) {
    Diagnostic error =
        DiagnosticCode.SYNTAX.error(
            "a key must be text, not a map, a list or null", reading.span(start, end));
    return reading.text().startsWith("{{", start - 1)
        ? error.withDetail("put quotes around a value that starts with \"{{\"")
        : error.withDetail("put quotes around a key that starts with a bracket");
  }

  static Diagnostic keyWithoutColon(ScalarNode key) {
    return DiagnosticCode.SYNTAX
        .warning("this is read as a key with no value", key.source())
        .withDetail(
            key.text().contains(":")
                ? "put a space after the colon"
                : "put quotes around a value that starts with \"{\", or that holds a comma between braces");
  }

  static Diagnostic unknownAlias(String name, Collection<String> anchors, SourceInfo source) {
    String meant = Suggestions.closest(name, new ArrayList<>(new TreeSet<>(anchors)));
    Diagnostic error =
        DiagnosticCode.SYNTAX.error("this alias names no anchor earlier in its document", source);
    return meant == null
        ? error
            .withDetail("put quotes around a value that starts with \"*\"")
            .withSecrets(List.of(source))
        : error.withDetail("did you mean " + Escapes.quote("*" + meant) + "?");
  }

  static Diagnostic recursiveAlias(SourceInfo source) {
    return DiagnosticCode.SYNTAX
        .error("this alias is recursive: it stands inside the value that it names", source)
        .withDetail("a value cannot contain itself");
  }

  static Diagnostic mergeOfNoMap(ScalarNode key, Node value) {
    Diagnostic error =
        DiagnosticCode.INVALID_MERGE
            .error("<< takes a map or a list of maps", key.source())
            .withDetail("write an alias with a star, as in \"<<: *defaults\"");
    return value.start() < key.start()
        ? error.withRelated("this is no map", value.source())
        : error;
  }

  static Diagnostic secondMergeKey(ScalarNode first, ScalarNode second) {
    return DiagnosticCode.DUPLICATE_KEY
        .error("the key \"<<\" is set twice", second.source())
        .withRelated("first set here", first.source())
        .withDetail("list several maps under one key, as in \"<<: [*a, *b]\"; the first wins");
  }

  static Diagnostic tagDoesNotFit(StandardTag tag, SourceInfo source) {
    return DiagnosticCode.INVALID_TAG.error("the value does not fit its tag !!" + tag.id(), source);
  }

  static Diagnostic foreignTag(String resolved, SourceInfo source) {
    Diagnostic warning =
        DiagnosticCode.UNKNOWN_TAG.warning("this tag is not known, and is ignored", source);
    String name = resolved.substring(resolved.lastIndexOf(':') + 1);
    return TagSyntax.splitKey("key!" + name) == null
        ? warning
        : warning.withDetail("did you mean \"!" + name + "\"?");
  }

  static Diagnostic tagOnKey(SourceInfo source) {
    return DiagnosticCode.INVALID_TAG
        .error("this tag stands on a key, where it has no meaning", source)
        .withDetail("put it after the colon, as in \"hosts: !prefer [a]\"");
  }

  static Diagnostic falseIndentation(Reading reading, int offset) {
    return SuspectMessages.explain(
        DiagnosticCode.SUSPICIOUS_CHARACTER.error(
            "this key starts with a character that YAML does not count as indentation",
            reading.span(offset, offset + 1)),
        reading.text().substring(offset, offset + 1));
  }
}
