package dev.lamina.processor.check;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.processor.model.Choice;
import dev.lamina.processor.model.Policy;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import java.util.ArrayList;
import java.util.List;

/** Merge policies and interpretations must fit the type, and each other. */
final class PolicyChecks {
  private final Schema schema;
  private final Problems problems;

  PolicyChecks(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
  }

  void checkConflicts(Property property) {
    Policy.Concat concat = property.policy().concat();
    List<String> rules = new ArrayList<>();
    if (property.policy().prefer()) {
      rules.add("@Prefer");
    }
    if (concat != null) {
      rules.add("@Concat");
    }
    if (property.type().unwrapped().merger() != null) {
      rules.add("@MergeWith");
    }
    if (rules.size() > 1) {
      problems.add(property.site(), Message.CONFLICTING_ANNOTATIONS, rules.get(0), rules.get(1));
    }
    if (concat != null && concat.unique() && !concat.by().isEmpty()) {
      problems.add(property.site(), Message.CONFLICTING_ANNOTATIONS, "unique", "by");
    }
    if (property.fallback().hasBody() && property.fallback().text() != null) {
      problems.add(property.site(), Message.CONFLICTING_ANNOTATIONS, "@Default", "a default body");
    }
  }

  void checkFit(Property property) {
    Policy policy = property.policy();
    if (policy.concat() != null) {
      checkConcat(property, policy.concat());
    }
    if (policy.entryDefaults() != null) {
      checkEntryDefaults(property, policy.entryDefaults());
    }
    if (policy.oneOrMany() && !property.type().unwrapped().isSequence()) {
      mismatch(property, "@OneOrMany", "a list or set", "remove it, or return a List");
    }
    if (policy.interpretation() != null) {
      checkInterpretation(property, policy.interpretation());
    }
  }

  private void checkConcat(Property property, Policy.Concat concat) {
    ValueType type = property.type().unwrapped();
    boolean isKeyed = type.hasKeys() || type.kind() == Kind.MAP;
    if (concat.unique() && !type.isSequence()) {
      mismatch(property, "@Concat(unique = true)", "a list", "remove unique");
    } else if (!concat.by().isEmpty()) {
      checkMergeKey(property, concat.by());
    } else if (concat.shallow() && !isKeyed) {
      String advice = holdsSections(type) ? "add by = \"...\" to name the items" : "remove shallow";
      mismatch(property, "@Concat(shallow = true)", "a map or section", advice);
    } else if (!isKeyed
        && !type.isSequence()
        && type.kind() != Kind.MARKDOWN
        && !takesAnyShape(type)) {
      mismatch(
          property,
          "@Concat",
          "a list, map, section or Markdown",
          "remove it, or combine the layers with @MergeWith");
    }
  }

  private void checkEntryDefaults(Property property, String key) {
    ValueType type = property.type().unwrapped();
    if (type.kind() != Kind.MAP || !holdsSections(type)) {
      String advice = "remove it, or return a Map whose values are an interface or record";
      mismatch(property, "@EntryDefaults", "a map of sections", advice);
    } else if (key.isBlank() || !key.strip().equals(key)) {
      String advice = "name the entry of defaults with no blanks, as in @EntryDefaults(\"_\")";
      problems.add(property.site(), Message.INVALID_KEY, key, advice);
    }
  }

  private static boolean holdsSections(ValueType type) {
    return !type.arguments().isEmpty() && type.inner().unwrapped().hasKeys();
  }

  /** A converter may read a list or a map, unless it only yields a built-in scalar. */
  private static boolean takesAnyShape(ValueType type) {
    return type.kind() == Kind.RAW || (type.kind() == Kind.CONVERTED && type.scalar() == null);
  }

  private void checkMergeKey(Property property, String by) {
    ValueType type = property.type().unwrapped();
    if (!type.isSequence() || !holdsSections(type)) {
      String advice = type.isSequence() ? "to drop repeats, write unique = true" : "remove by";
      mismatch(property, "@Concat(by)", "a list of sections", advice);
      return;
    }
    ValueType item = type.inner().unwrapped();
    if (item.kind() == Kind.CHOICE && KeyNames.relaxed(by).equals(Choice.TYPE_KEY)) {
      return;
    }
    List<Section> sections = schema.sectionsOf(item);
    List<Property> matches = sections.stream().flatMap(s -> s.property(by).stream()).toList();
    if (matches.isEmpty()) {
      problems.add(
          property.site(), Message.UNKNOWN_MERGE_KEY, by, item.display(), hint(by, sections));
    }
    for (Property match : matches) {
      if (!match.type().unwrapped().isSingleValue()) {
        problems.add(
            property.site(),
            Message.POLICY_MISMATCH,
            "@Concat(by)",
            "a key with a single value",
            match.type().display(),
            "name another key");
      }
    }
  }

  private static String hint(String by, List<Section> sections) {
    List<Property> all = sections.stream().flatMap(s -> s.properties().stream()).toList();
    List<String> keys = all.stream().map(Property::key).distinct().toList();
    String meant =
        all.stream()
            .filter(property -> property.javaName().equals(by) || property.oldNames().contains(by))
            .map(Property::key)
            .findFirst()
            .orElse(Suggestions.closest(by, keys));
    return meant != null ? "did you mean \"" + meant + "\"?" : "its keys are " + keys;
  }

  private void checkInterpretation(Property property, Interpretation interpretation) {
    ValueType leaf = property.type().leaf();
    Scalar scalar = leaf.kind() == Kind.SCALAR ? leaf.scalar() : null;
    boolean isText = scalar == Scalar.STRING;
    String wanted =
        switch (interpretation) {
          case PATH ->
              isText || scalar == Scalar.PATH || scalar == Scalar.FILE
                  ? null
                  : "Path, File or String";
          case GLOB -> leaf.kind() == Kind.GLOB ? null : "Glob";
          case MARKDOWN -> leaf.kind() == Kind.MARKDOWN ? null : "Markdown";
          case STRING -> isText || leaf.kind() == Kind.MARKDOWN ? null : "String or Markdown";
          case EXPR -> leaf.isSingleValue() ? null : "Expr, or a value for your evaluator";
        };
    if (wanted != null) {
      problems.add(
          property.site(),
          Message.INTERPRETATION_MISMATCH,
          interpretation,
          display(property),
          wanted);
    }
  }

  private void mismatch(Property property, String policy, String wanted, String advice) {
    problems.add(
        property.site(), Message.POLICY_MISMATCH, policy, wanted, display(property), advice);
  }

  private static String display(Property property) {
    String type = TypeNames.display(property.returnType());
    return property.type().contains(Kind.CONVERTED) ? type + " from a converter" : type;
  }
}
