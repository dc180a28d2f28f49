package dev.lamina.internal.schema;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.tree.ScalarNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is expected at one place of a configuration, and how layers merge there.
 *
 * @param key the shape of a map's keys, or null if they are compared as written
 * @param inner the shape of a list's items or a map's values
 */
public record Shape(
    Kind kind,
    @Nullable Shape key,
    @Nullable Shape inner,
    @Nullable SectionShape section,
    @Nullable Choice choice,
    Policy policy,
    @Nullable Interpretation interpretation,
    boolean isSecret,
    boolean isOptional,
    @Nullable ValueSemantics semantics) {
  /** What sort of value is expected. */
  public enum Kind {
    /** No schema: whatever the layers wrote. */
    ANY,
    /** A single value that may be empty. */
    TEXT,
    /** A single value that is written as text but is never empty, such as a URI or an enum. */
    TOKEN,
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
  public static final Shape TOKEN = of(Kind.TOKEN);

  /** A shape with nothing inside it. */
  public static Shape of(Kind kind) {
    return new Shape(kind, null, null, null, null, Policy.NONE, null, false, false, null);
  }

  public static Shape list(Shape item) {
    return of(Kind.LIST).withElement(item);
  }

  public static Shape map(@Nullable Shape key, Shape value) {
    return new Shape(Kind.MAP, key, value, null, null, Policy.NONE, null, false, false, null);
  }

  public static Shape section(SectionShape section) {
    return new Shape(
        Kind.SECTION, null, null, section, null, Policy.NONE, null, false, false, null);
  }

  public static Shape choice(Choice choice) {
    return new Shape(Kind.CHOICE, null, null, null, choice, Policy.NONE, null, false, false, null);
  }

  public Shape with(Policy other) {
    return new Shape(
        kind, key, inner, section, choice, other, interpretation, isSecret, isOptional, semantics);
  }

  public Shape with(Interpretation other) {
    return new Shape(
        kind, key, inner, section, choice, policy, other, isSecret, isOptional, semantics);
  }

  public Shape with(ValueSemantics other) {
    return new Shape(
        kind, key, inner, section, choice, policy, interpretation, isSecret, isOptional, other);
  }

  public Shape withElement(Shape other) {
    return new Shape(
        kind, key, other, section, choice, policy, interpretation, isSecret, isOptional, semantics);
  }

  public Shape asSecret() {
    return new Shape(
        kind, key, inner, section, choice, policy, interpretation, true, isOptional, semantics);
  }

  public Shape asOptional() {
    return new Shape(
        kind, key, inner, section, choice, policy, interpretation, isSecret, true, semantics);
  }

  /** Whether a merger combines the layers' values here. */
  public boolean folds() {
    return semantics != null && semantics.folds();
  }

  /** The inner shape; where there is none, any value will do. */
  public Shape element() {
    return inner == null ? ANY : inner;
  }

  public boolean isScalar() {
    return kind == Kind.TEXT || refusesEmpty();
  }

  /** Whether empty text is no value of this kind, and so stands for having none. */
  public boolean refusesEmpty() {
    return kind == Kind.TOKEN || kind == Kind.NUMBER || kind == Kind.BOOLEAN;
  }

  /** Whether a section lies here, or in this list or map. */
  public boolean holdsSections() {
    return section != null || choice != null || (inner != null && inner.holdsSections());
  }

  /**
   * Whether a scalar that wins here means its text and no more: no coercion, merger, interpretation
   * or placeholder touches it.
   */
  public boolean takesAsWritten(ScalarNode scalar) {
    ScalarNode.Type type = scalar.type();
    return isScalar()
        && interpretation == null
        && scalar.tags().interpretation() == null
        && !scalar.tags().removes()
        && !folds()
        && scalar.object() == null
        && scalar.input().dialect() == null
        && type != ScalarNode.Type.FLAG
        && type != ScalarNode.Type.NEXT_WORD
        && !scalar.isDoubtful();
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

  public boolean takesMap() {
    return kind == Kind.MAP || section != null || choice != null;
  }

  public boolean isPrefix() {
    return section != null && section.isPrefix();
  }

  /** Whether a secret lies here or anywhere below. */
  public boolean holdsSecret() {
    return holdsSecret(new HashSet<>());
  }

  private boolean holdsSecret(Set<SectionShape> seen) {
    if (isSecret || (inner != null && inner.holdsSecret(seen))) {
      return true;
    }
    return sections().stream()
        .filter(seen::add)
        .flatMap(each -> each.fields().stream())
        .anyMatch(field -> field.shape().holdsSecret(seen));
  }

  /** The sections that may stand here. */
  public List<SectionShape> sections() {
    return section != null ? List.of(section) : choice != null ? choice.subtypes() : List.of();
  }
}
