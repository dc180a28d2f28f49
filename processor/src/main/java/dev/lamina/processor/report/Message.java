package dev.lamina.processor.report;

import dev.lamina.internal.syntax.KeyNames;
import java.util.Locale;

/** Every compile error and warning. The manual's table of codes is tested against it. */
public enum Message {
  INVALID_ROOT("@ConfigSchema cannot go on %s; %s"),
  INVALID_PREFIX("the prefix \"%s\" %s"),
  BINDER_NAME_CLASH("its binder would be %s, but %s; rename one of them"),
  UNRESOLVED_TYPE("%s cannot be resolved; import it, or add what declares or generates it"),
  INACCESSIBLE("%s is not accessible to the binder in %s; make it public"),

  HIDDEN_TYPE("its nested type %s hides %s from the binder; rename the nested type"),
  TOO_MANY_KEYS("its %s keys may not fit in one class file; move some of them into sections"),

  GETTER_WITH_PARAMETERS("a getter takes no parameters; remove them, or give it a default body"),
  GENERIC_GETTER("a getter has no type parameters; name the type that it returns"),
  VOID_GETTER("a getter cannot be void; return the value's type, or give it a default body"),
  GETTER_THROWS("it cannot throw %s; remove the throws clause"),
  RESERVED_NAME("the binder's superclass has this method; rename it, and keep its key with @Key"),
  DERIVED_WITHOUT_BODY("@Derived needs a body; make it a default method, or remove @Derived"),
  INVALID_CHECK("a @Check method %s"),
  MISPLACED_ANNOTATION("@%s has no effect %s; %s"),

  UNSUPPORTED_TYPE("%s cannot be bound; %s"),
  RAW_TYPE("%s is a raw type; give its type arguments, as in %s"),
  WILDCARD_TYPE("%s is a wildcard; write %s in its place"),
  INVALID_MAP_KEY("%s cannot be a map's key; use String, an enum or another single value"),
  ENDLESS_TYPE("%s grows at each level of nesting; nest it with the same type arguments"),
  REQUIRES_ITSELF("%s requires itself, so no file could fill it; use Optional, a List or a Map"),
  INVALID_SUBTYPE("%s cannot be chosen by a type key; %s"),
  DUPLICATE_SUBTYPE("the type name \"%s\" also means %s; give one of them a @Key of its own"),
  TYPE_KEY_TAKEN(
      "\"type\" holds the name of the subtype of %s; write String type(), or use another name"),

  INVALID_KEY("\"%s\" cannot be a key; %s"),
  DUPLICATE_KEY("the key \"%s\" also belongs to %s; rename one, or give it another @Key"),
  DUPLICATE_SHORTHAND("%s is this section's @Shorthand already; keep only one"),
  INVALID_SHORTHAND("@Shorthand %s"),

  CONFLICTING_ANNOTATIONS("%s and %s contradict each other; keep one"),
  AMBIGUOUS_ANNOTATION(
      "its declarations differ in their %s; make them agree, or redeclare it with one"),
  POLICY_MISMATCH("%s needs %s, not %s; %s"),
  UNKNOWN_MERGE_KEY("by = \"%s\" names no key of %s; %s"),
  INTERPRETATION_MISMATCH("@Interpret(%s) does not fit %s; use it on %s"),
  INVALID_DEFAULT("@Default %s"),

  UNUSABLE_CLASS("%s cannot be created; %s"),
  CONVERTER_MISMATCH("%s does not yield %s or the values in it; make it implement Converter<%s>"),
  MERGER_MISMATCH("%s does not merge this type; make it implement Merger<%s>"),

  UNSUPPORTED_CONSTRAINT("@%s cannot be enforced%s; write the rule in a @Check method"),
  CONSTRAINT_MISMATCH("@%s needs %s, not %s; %s"),
  INVALID_CONSTRAINT("@%s %s"),

  UNENFORCED_CONSTRAINT("%s is not enforced %s; %s"),
  MISSING_NOTES(
      "%s was compiled earlier and left no notes, so its Javadoc and its methods' defaults are"
          + " missing from what is generated; run a clean build"),
  CANNOT_WRITE("%s could not be written: %s"),
  INTERNAL_ERROR("the processor failed; please report this with the schema: %s");

  private final String pattern;

  Message(String pattern) {
    this.pattern = pattern;
  }

  /** The code as users see it, such as {@code raw-type}. */
  public String code() {
    return KeyNames.kebab(name());
  }

  /** A warning costs the schema no binder. */
  public boolean isWarning() {
    return this == UNENFORCED_CONSTRAINT || this == MISSING_NOTES;
  }

  String format(Site site, Object... arguments) {
    String text = String.format(Locale.ROOT, pattern, arguments);
    return "[lamina:" + code() + "] " + site.name() + ": " + text;
  }
}
