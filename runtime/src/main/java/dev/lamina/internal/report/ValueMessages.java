package dev.lamina.internal.report;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The messages about values. None shows a secret. */
public final class ValueMessages {
  private static final int MAX_OVERRIDDEN = 3;
  private static final int MAX_KEYS_OF_CHECK = 6;

  private ValueMessages() {}

  /**
   * The value is not what its type or a constraint asks for. {@code expected} completes "must be".
   */
  public static Diagnostic invalid(Merged value, String expected) {
    return mustBe(DiagnosticCode.INVALID_VALUE, value, "must be " + expected);
  }

  /** {@code demand} follows the value's name, as in "must not be blank". */
  public static Diagnostic mustBe(DiagnosticCode code, Merged value, String demand) {
    Node top = value.winner();
    if (top instanceof InvalidNode invalid) {
      return of(value, invalid).get(0);
    }
    Diagnostic error = at(code, value, name(value) + " " + demand + ", found " + found(value));
    String hint =
        top instanceof ScalarNode scalar && !Secrets.hides(value)
            ? Lookalikes.hint(scalar.text())
            : null;
    if (hint != null) {
      error = error.withDetail(hint);
    }
    if (top instanceof ScalarNode scalar && TextAudit.isTemplate(scalar.text())) {
      error = error.withDetail("this looks like a template that was not rendered");
    } else if (top instanceof ScalarNode scalar
        && PlaceholderSyntax.isWhole(scalar.text())
        && value.resolution().settings().placeholders() == null) {
      error = error.withDetail("this app does not expand placeholders");
    } else if (value.shape().kind() == Shape.Kind.LIST && top instanceof ScalarNode scalar) {
      error = error.withDetail(listHint(value, scalar));
    }
    error = ItemHints.indexAsWritten(error, value);
    return withOverridden(error, value);
  }

  /** The value is none of some names. */
  public static Diagnostic notOneOf(Merged value, List<String> names) {
    Diagnostic error = invalid(value, "one of " + AuditMessages.list(names));
    String meant =
        value.winner() instanceof ScalarNode && !Secrets.hides(value)
            ? Suggestions.closest(value.text(), names)
            : null;
    return meant == null ? error : error.withDetail("did you mean " + Escapes.quote(meant) + "?");
  }

  private static String listHint(Merged value, ScalarNode written) {

    List<String> items =
        CommaList.split(written.text(), 0).stream().map(CommaList.Item::text).toList();
    if (items.size() < 2) {
      return "put it in brackets to make a list of one";
    }
    boolean shown = !Secrets.hides(value) && written.text().matches("[\\w ,./-]{1,60}");
    UnaryOperator<String> spelling =
        written.type() == ScalarNode.Type.PLAIN ? item -> item : Escapes::quote;
    return (shown ? items.stream() : Stream.of("a", "b"))
        .map(spelling)
        .collect(Collectors.joining(", ", shown ? "write [" : "write it as [", "]"));
  }

  /** The default methods are in the order in which they call each other. */
  public static Diagnostic circleOfDefaults(Merged first, List<String> methods) {
    return at(
            DiagnosticCode.CYCLIC_DEFAULT,
            first,
            first.path() + " is not set, and its default depends on itself")
        .withDetail("the circle is " + String.join(" -> ", methods) + " -> " + methods.get(0))
        .withDetail("set one of these keys, or give one of the methods a value of its own");
  }

  /** The app's own code refused a value. Its words are left out if the value is secret. */
  public static Diagnostic refused(
      DiagnosticCode code, Merged value, String summary, Throwable thrown) {
    return withOverridden(
        at(code, value, name(value) + " " + summary + ": " + reason(value, thrown)), value);
  }

  /**
   * A section's check or a record's constructor failed. Any key may be the cause, so they are
   * listed.
   */
  public static Diagnostic failedCheck(Merged section, Throwable thrown) {
    List<String> set = new ArrayList<>();
    Node top = section.winner();
    SourceInfo place = place(section);
    for (Merged key : section.entries().values()) {
      Node written = key.winner();
      if (written instanceof ScalarNode) {
        set.add(key.path() + " is " + asWritten(key) + ", from " + written.source());
        place =
            section.isTop() && top != null && written.input().whole().equals(top.input().whole())
                ? written.source()
                : place;
      }
    }
    Diagnostic error =
        DiagnosticCode.CHECK_FAILED
            .error(name(section) + " is not valid: " + reason(section, thrown), place)
            .withPath(section.path());
    for (String detail : set.subList(0, Math.min(MAX_KEYS_OF_CHECK, set.size()))) {
      error = error.withDetail(detail);
    }
    return error;
  }

  /** What an exception from the app's own code says, less any secret in or under a value. */
  public static String reason(Merged value, Throwable thrown) {
    String reason = thrown.getMessage();
    if (reason == null || Secrets.covers(value)) {
      reason = thrown.getClass().getSimpleName();
    } else if (!(thrown instanceof IllegalArgumentException
        || thrown instanceof IllegalStateException)) {
      reason = thrown.getClass().getSimpleName() + ": " + reason;
    }
    return Secrets.scrub(reason, value);
  }

  public static List<Diagnostic> of(Merged value, InvalidNode invalid) {
    return invalid.problems().stream().map(problem -> withPath(problem, value)).toList();
  }

  private static Diagnostic withPath(Diagnostic problem, Merged value) {
    // A variable that could mean several keys is one fault, whichever key was read.
    boolean sharedByKeys = problem.code().equals(DiagnosticCode.AMBIGUOUS_KEY.id());
    return sharedByKeys || !problem.path().isEmpty() ? problem : problem.withPath(value.path());
  }

  /** An error at a value, or at the nearest thing around it that was written. */
  public static Diagnostic at(DiagnosticCode code, Merged value, String message) {
    Diagnostic error = code.error(message, place(value)).withPath(value.path());
    return value.winner() instanceof ScalarNode && Secrets.suspects(value)
        ? error.withSecrets(List.of(error.source()))
        : error;
  }

  private static SourceInfo place(Merged value) {
    for (Merged at = value; at != null && at.parent() != null; at = at.parent()) {
      Node top = at.winner();
      Entry key = at.entry();
      if (top != null) {
        return top instanceof MapNode && key != null && (at != value || at.section() != null)
            ? key.source()
            : top.source();
      }
    }
    SectionShape root = value.resolution().shape().section();
    return new SourceInfo.Provenance(
        SourceInfo.Provenance.Kind.SCHEMA,
        root == null ? "the configuration" : "schema " + root.name());
  }

  /** A required value that no layer gives. {@code expected} says what would do. */
  public static Diagnostic missing(Merged value, String expected) {
    if (value.isItem() && value.winner() != null) {
      return invalid(value, expected);
    }
    boolean unset = false;
    for (Merged at = value; at != null && !at.isSet(); at = at.parent()) {
      unset |= at.winner() != null;
    }
    Diagnostic error =
        at(
            DiagnosticCode.MISSING_VALUE,
            value,
            value.path()
                + " is required, but "
                + (unset ? "a null unsets it" : "no layer sets it"));
    LayerIndex layers = LayerIndex.of(value);
    Set<String> ways = new LinkedHashSet<>(List.of(value.path() + " in a file"));
    layers.provenances().forEach(source -> addWay(source, value.path(), ways));
    error =
        error.withDetail(
            layers.names().isEmpty()
                ? "there are no layers to search"
                : "searched " + AuditMessages.list(layers.names()));
    return withOverridden(ItemHints.beganAnItem(error, value), value)
        .withDetail("set " + String.join(", or ", ways) + "; it must be " + expected);
  }

  private static void addWay(SourceInfo.Provenance source, String path, Set<String> ways) {
    switch (source.kind()) {
      case ENVIRONMENT -> ways.add(source.name() + KeyNames.environment(path));
      case ARGUMENT -> ways.add("--" + path);
      case SYSTEM_PROPERTY -> ways.add("-D" + source.name() + path);
      default -> {}
    }
  }

  private static Diagnostic withOverridden(Diagnostic error, Merged value) {
    List<Merged> overridden = History.overridden(value);
    Diagnostic noted = error;
    for (int i = overridden.size() - 1; i >= Math.max(0, overridden.size() - MAX_OVERRIDDEN); i--) {
      Merged lower = overridden.get(i);
      noted =
          noted.withDetail(
              "overrides "
                  + (Secrets.hides(value) ? "a secret" : asWritten(lower))
                  + " from "
                  + History.source(lower));
    }
    return noted;
  }

  /** A value's key, as its source spells it. */
  public static String name(Merged value) {
    Node top = value.winner();
    String spelling = top instanceof ScalarNode ? top.input().spelling() : null;
    if (spelling != null) {
      return spelling;
    }
    return value.parent() == null ? "the configuration" : ItemHints.pathAsWritten(value);
  }

  private static String found(Merged value) {
    if (!(value.winner() instanceof ScalarNode scalar)) {
      return kind(value);
    }
    if (scalar.type() == ScalarNode.Type.FLAG) {
      return "no value after it";
    }
    if (Secrets.hides(value)) {
      // In place of a list or map it is hidden only as a precaution.
      return value.shape().isScalar() || value.shape().kind() == Shape.Kind.ANY
          ? "a secret"
          : "a single value";
    }
    try {
      return Escapes.quote(Credentials.mask(value.text()));
    } catch (ConfigException unresolvedPlaceholder) {
      return Escapes.quote(Credentials.mask(scalar.text()));
    }
  }

  /** A short form of a value: a scalar's text, quoted only if that helps, or else its kind. */
  public static String asWritten(Merged value) {
    if (!(value.winner() instanceof ScalarNode scalar)) {
      return kind(value);
    }
    if (Secrets.hides(value)) {
      return "a secret";
    }
    String text = Credentials.mask(scalar.text());
    boolean word =
        !text.isEmpty() && text.length() < 40 && text.chars().allMatch(c -> c > ' ' && c < 0x7f);
    return word ? text : Escapes.quote(text);
  }

  private static String kind(Merged value) {
    Node top = value.winner();
    if (top instanceof ListNode) {
      int size = value.items().size();
      return "a list of " + size + (size == 1 ? " item" : " items");
    }
    return top instanceof MapNode ? "a map" : top instanceof NullNode ? "null" : "nothing";
  }
}
