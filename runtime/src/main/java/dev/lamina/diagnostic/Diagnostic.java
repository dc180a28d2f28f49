package dev.lamina.diagnostic;

import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretKeys;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One error or warning, with its place. It is immutable. Apps can make their own, to report in the
 * same form:
 *
 * <pre>{@code
 * Diagnostic.error("port-in-use", "port 80 is taken", origin.source())
 *     .withDetail("choose a port above 1023")
 *     .render();
 * }</pre>
 */
public final class Diagnostic {
  /** Whether a diagnostic stops loading. */
  public enum Severity {
    /** Loading fails. */
    ERROR,
    /** Loading goes on. */
    WARNING
  }

  /**
   * A second place that bears on a diagnostic, such as the first of two equal keys.
   *
   * @param label what is there
   * @param source the place
   */
  public record Related(String label, SourceInfo source) {}

  private final Severity severity;
  private final String code;
  private final String message;
  private final SourceInfo source;
  private final String path;
  private final List<String> details;
  private final List<Related> related;

  /** Null until a schema has said what is secret. */
  private final @Nullable List<SourceInfo> secrets;

  private Diagnostic(
      Severity severity,
      String code,
      String message,
      SourceInfo source,
      String path,
      List<String> details,
      List<Related> related,
      @Nullable List<SourceInfo> secrets) {
    this.severity = severity;
    this.code = Objects.requireNonNull(code);
    this.message = Credentials.maskInPath(message);
    this.source = Objects.requireNonNull(source);
    this.path = Credentials.maskInPath(path);
    this.details = details;
    this.related = related;
    this.secrets = secrets;
  }

  /** An error at a place. */
  public static Diagnostic error(String code, String message, SourceInfo source) {
    return new Diagnostic(Severity.ERROR, code, message, source, "", List.of(), List.of(), null);
  }

  /** A warning at a place. */
  public static Diagnostic warning(String code, String message, SourceInfo source) {
    return new Diagnostic(Severity.WARNING, code, message, source, "", List.of(), List.of(), null);
  }

  /** A copy that concerns the key at this path. */
  public Diagnostic withPath(String path) {
    return new Diagnostic(severity, code, message, source, path, details, related, secrets);
  }

  /** A copy with one more hint or note. */
  public Diagnostic withDetail(String detail) {
    return new Diagnostic(
        severity, code, message, source, path, plus(details, detail), related, secrets);
  }

  /** A copy that also shows another place. */
  public Diagnostic withRelated(String label, SourceInfo place) {
    return new Diagnostic(
        severity,
        code,
        message,
        source,
        path,
        details,
        plus(related, new Related(label, place)),
        secrets);
  }

  /** A copy whose snippets mask these places, as well as any value whose key looks secret. */
  public Diagnostic withSecrets(List<SourceInfo> places) {
    List<SourceInfo> all = places;
    if (secrets != null) {
      all = new ArrayList<>(secrets);
      all.addAll(places);
    }
    return new Diagnostic(
        severity, code, message, source, path, details, related, List.copyOf(all));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }

  /** Whether this is an error or a warning. */
  public Severity severity() {
    return severity;
  }

  /** A stable, searchable name for this kind of fault, such as {@code unknown-key}. */
  public String code() {
    return code;
  }

  /** What is wrong, in one line. */
  public String message() {
    return message;
  }

  /** Where it is wrong. */
  public SourceInfo source() {
    return source;
  }

  /** The key concerned, such as {@code servers[0].port}; empty if there is none. */
  public String path() {
    return path;
  }

  /** Hints and notes. */
  public List<String> details() {
    return details;
  }

  /** Other places that bear on this. */
  public List<Related> related() {
    return related;
  }

  @Nullable List<SourceInfo> secrets() {
    return secrets;
  }

  /** The report for a person: message, place, snippet with a caret, and hints. */
  public String render() {
    return TextReport.render(this, new SecretKeys());
  }

  /** The report for a program: one JSON object on one line. */
  public String toJson() {
    return JsonReport.render(this);
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && code.equals(that.code)
        && message.equals(that.message)
        && source.equals(that.source)
        && path.equals(that.path)
        && details.equals(that.details)
        && related.equals(that.related);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message, source, path);
  }

  /** Returns {@link #render}. */
  @Override
  public String toString() {
    return render();
  }
}
