package dev.lamina.internal.schema;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.tree.ScalarNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is expected at one place of a configuration, and how layers merge there. */
public final class Shape {
  /** What sort of value is expected. */
  public enum Kind {
    /** No schema: whatever the layers wrote. */
    ANY,
    TEXT,
    NUMBER,
    BOOLEAN,
    LIST,
    MAP,
    SECTION,
    /** One of several sections, chosen by a key. */
    CHOICE
  }

  public static final Shape ANY = of(Kind.ANY);
  public static final Shape TEXT = of(Kind.TEXT);

  private final Kind kind;
  private final @Nullable Shape key;
  private final @Nullable SectionShape section;
  private final @Nullable Choice choice;
  private final Policy policy;
  private final @Nullable Interpretation interpretation;
  private final boolean secret;
  private final boolean optional;
  private final @Nullable ValueSemantics semantics;
  private final @Nullable Shape element;

  private Shape(
      Kind kind,
      @Nullable Shape key,
      @Nullable Shape element,
      @Nullable SectionShape section,
      @Nullable Choice choice) {
    this.kind = kind;
    this.key = key;
    this.element = element;
    this.section = section;
    this.choice = choice;
    this.policy = Policy.NONE;
    this.interpretation = null;
    this.secret = false;
    this.optional = false;
    this.semantics = null;
  }

  private Shape(
      Shape structure,
      Policy policy,
      @Nullable Interpretation interpretation,
      boolean secret,
      boolean optional,
      @Nullable ValueSemantics semantics) {
    this.kind = structure.kind;
    this.key = structure.key;
    this.element = structure.element;
    this.section = structure.section;
    this.choice = structure.choice;
    this.policy = policy;
    this.interpretation = interpretation;
    this.secret = secret;
    this.optional = optional;
    this.semantics = semantics;
  }

  /** A shape with nothing inside it. */
  public static Shape of(Kind kind) {
    return new Shape(kind, null, null, null, null);
  }

  public static Shape list(Shape item) {
    return new Shape(Kind.LIST, null, item, null, null);
  }

  /** Without a key shape, keys are compared as written. */
  public static Shape map(@Nullable Shape key, Shape value) {
    return new Shape(Kind.MAP, key, value, null, null);
  }

  public static Shape section(SectionShape section) {
    return new Shape(Kind.SECTION, null, null, section, null);
  }

  public static Shape choice(Choice choice) {
    return new Shape(Kind.CHOICE, null, null, null, choice);
  }

  public Shape with(Policy other) {
    return new Shape(this, other, interpretation, secret, optional, semantics);
  }

  public Shape with(Interpretation other) {
    return new Shape(this, policy, other, secret, optional, semantics);
  }

  public Shape with(ValueSemantics other) {
    return new Shape(this, policy, interpretation, secret, optional, other);
  }

  public Shape withElement(Shape other) {
    return new Shape(
        new Shape(kind, key, other, section, choice),
        policy,
        interpretation,
        secret,
        optional,
        semantics);
  }

  public Shape asSecret() {
    return new Shape(this, policy, interpretation, true, optional, semantics);
  }

  public Shape asOptional() {
    return new Shape(this, policy, interpretation, secret, true, semantics);
  }

  public Kind kind() {
    return kind;
  }

  public Policy policy() {
    return policy;
  }

  /** The shape of a map's keys, or null if they are compared as written. */
  public @Nullable Shape key() {
    return key;
  }

  public @Nullable SectionShape section() {
    return section;
  }

  public @Nullable Choice choice() {
    return choice;
  }

  public @Nullable Interpretation interpretation() {
    return interpretation;
  }

  public boolean isSecret() {
    return secret;
  }

  public boolean isOptional() {
    return optional;
  }

  public @Nullable ValueSemantics semantics() {
    return semantics;
  }

  /** Whether a merger combines the layers' values here. */
  public boolean folds() {
    return semantics != null && semantics.folds();
  }

  /** The shape of a list's items or a map's values. */
  public Shape element() {
    return element == null ? ANY : element;
  }

  public boolean isScalar() {
    return kind == Kind.TEXT || kind == Kind.NUMBER || kind == Kind.BOOLEAN;
  }

  /** Whether a section lies here, or in this list or map. */
  public boolean holdsSections() {
    return section != null || choice != null || (element != null && element.holdsSections());
  }

  /**
   * Whether a scalar that wins here means its text and no more: no fitting, merger, interpretation
   * or placeholder touches it.
   */
  public boolean takesAsWritten(ScalarNode scalar) {
    ScalarNode.Type type = scalar.type();
    return isScalar()
        && interpretation == null
        && scalar.tags().interpretation() == null
        && !folds()
        && scalar.object() == null
        && type != ScalarNode.Type.FLAG
        && type != ScalarNode.Type.NEXT_WORD
        && scalar.text().indexOf('$') < 0;
  }

  /** Whether merging here depends on what values say, and so expands their placeholders. */
  public boolean mergingReadsValues() {
    return choice != null || policy.unique() || policy.by() != null || folds();
  }

  /** Whether a lone scalar can stand here. */
  public boolean takesScalar() {
    return isScalar()
        || kind == Kind.ANY
        || kind == Kind.LIST
        || (section != null && section.shorthand() != null);
  }

  /** Whether a secret lies here or anywhere below. */
  public boolean holdsSecret() {
    return holdsSecret(new HashSet<>());
  }

  private boolean holdsSecret(Set<SectionShape> seen) {
    if (secret || (element != null && element.holdsSecret(seen))) {
      return true;
    }
    for (SectionShape each : sections()) {
      if (seen.add(each)) {
        for (Field field : each.fields()) {
          if (field.shape().holdsSecret(seen)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The sections that may stand here. */
  public List<SectionShape> sections() {
    return section != null ? List.of(section) : choice != null ? choice.subtypes() : List.of();
  }
}
