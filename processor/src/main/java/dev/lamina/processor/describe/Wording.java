package dev.lamina.processor.describe;

import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.processor.model.Constraint;
import dev.lamina.processor.model.PartRule;
import dev.lamina.processor.model.Policy;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Types, policies and constraints in the words of someone who edits a file. */
final class Wording {
  private Wording() {}

  /** Text as docs spell it: an enum's constant in kebab case, anything else as it is. */
  static String canonical(String text, ValueType type) {
    List<String> names = type.reading().constants();
    int index = EnumNames.indexOf(text, names);
    return index < 0 ? text : EnumNames.canonical(names).get(index);
  }

  static String type(ValueType type) {
    return switch (type.kind()) {
      case SCALAR -> Objects.requireNonNull(type.scalar()).expected();
      case MARKDOWN -> "Markdown text";
      case GLOB -> "a file pattern";
      case EXPR -> "an expression";
      case RAW -> "any value";
      case ENUM -> "one of " + String.join(", ", EnumNames.canonical(type.reading().constants()));
      case OPTIONAL, OPTIONAL_INT, OPTIONAL_LONG, OPTIONAL_DOUBLE -> type(type.inner());
      case SECRET -> type(type.inner()) + " (secret)";
      case LIST, COLLECTION, SET -> "a list in which each item is " + type(type.inner());
      case MAP ->
          "a map in which each key is "
              + type(type.arguments().get(0))
              + " and each value is "
              + type(type.inner());
      case SECTION, CHOICE -> "a section (" + type.display() + ")";
      case PARSED, CONVERTED, INVALID -> type.display();
    };
  }

  static String merge(Property property, Setting setting) {
    ValueType type = property.type().unwrapped();
    Policy.Concat concat = property.policy().concat();
    boolean listsReplace = concat == null && setting.lists() == ConfigSchema.Lists.PREFER;
    if (type.merger() != null) {
      return "combined by " + type.merger().simpleName();
    } else if (property.policy().prefer() || (type.isSequence() && listsReplace)) {
      return "replaced";
    } else if (concat != null && !concat.by().isEmpty()) {
      return "items merged by " + concat.by() + (concat.shallow() ? ", each value replaced" : "");
    } else if (type.kind() == Kind.SET || (concat != null && concat.unique())) {
      return "appended, without repeats";
    } else if (concat != null && concat.shallow()) {
      return "merged by key, each value replaced";
    } else if (type.hasKeys() || type.kind() == Kind.MAP) {
      return "merged by key";
    } else if (type.kind() == Kind.RAW || type.kind() == Kind.CONVERTED) {
      return "by the value's kind";
    }
    return type.isSequence() || concat != null ? "appended" : "replaced";
  }

  /** Whole sentences on how the value is read and what it must satisfy. */
  static List<String> notes(Property property) {
    List<String> notes = new ArrayList<>();
    addConstraints(property.type(), "Must ", notes);
    Policy policy = property.policy();
    if (policy.interpretation() != null) {
      notes.add(interpretation(policy.interpretation()));
    }
    if (policy.entryDefaults() != null) {
      notes.add(
          "The entry \""
              + policy.entryDefaults()
              + "\" gives defaults to the others, and need not be complete.");
    }
    if (policy.oneOrMany()) {
      notes.add("A lone value stands for a list of one.");
    }
    if (policy.concat() != null && !policy.concat().by().isEmpty()) {
      notes.add("To remove an item, give its " + policy.concat().by() + ".");
    }
    if (policy.shorthand()) {
      notes.add("A lone value in place of the section stands for this key.");
    }
    if (!policy.resetOn().isEmpty()) {
      notes.add(
          String.join(" or ", policy.resetOn())
              + " discards what lower layers gave for the section.");
    }
    if (!property.oldNames().isEmpty()) {
      notes.add("Formerly " + String.join(", ", property.oldNames()) + ".");
    }
    return notes;
  }

  private static String interpretation(Interpretation interpretation) {
    return switch (interpretation) {
      case PATH, GLOB -> "Relative to the file that sets it.";
      case MARKDOWN -> "Read as Markdown.";
      case STRING -> "Taken literally.";
      case EXPR -> "Read as an expression.";
    };
  }

  private static void addConstraints(ValueType type, String subject, List<String> notes) {
    type.constraints().forEach(constraint -> notes.add(subject + rule(constraint.rule()) + "."));
    for (PartRule part : type.reading().parts().rules()) {
      notes.add("Its " + part.path() + " must " + rule(part.constraint().rule()) + ".");
    }
    if (type.kind() == Kind.MAP) {
      addConstraints(type.arguments().get(0), "Each key must ", notes);
    }
    if (!type.arguments().isEmpty()) {
      addConstraints(type.inner(), type.isWrapper() ? subject : "Each value must ", notes);
    }
  }

  private static String rule(Constraint.Rule rule) {
    if (rule instanceof Constraint.Limit limit) {
      String lower = limit.inclusive() ? "be at least " : "be more than ";
      String upper = limit.inclusive() ? "be at most " : "be less than ";
      return (limit.isLower() ? lower : upper) + limit.decimal();
    }
    if (rule instanceof Constraint.Size size) {
      return size.max() == Integer.MAX_VALUE
          ? "have a size of at least " + size.min()
          : "have a size from " + size.min() + " to " + size.max();
    }
    if (rule instanceof Constraint.Matches matches) {
      return "match the pattern " + matches.regex();
    }
    if (rule instanceof Constraint.Digits digits) {
      return "have at most "
          + digits.integer()
          + " digits before the point and "
          + digits.fraction()
          + " after it";
    }
    return switch ((Constraint.Plain) rule) {
      case NOT_NULL -> "be given";
      case NOT_EMPTY -> "not be empty";
      case NOT_BLANK -> "not be blank";
      case EMAIL -> "be an email address";
      case TRUE -> "be true";
      case FALSE -> "be false";
    };
  }
}
