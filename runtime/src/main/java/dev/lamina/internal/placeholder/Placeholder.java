package dev.lamina.internal.placeholder;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.source.SourceInfo;
import java.util.List;

/**
 * One {@code ${...}} in a value's text, and the errors at its columns.
 *
 * @param fallbackStart the offset after {@code :-}, or -1
 */
record Placeholder(Merged value, String text, int start, int fallbackStart, int end) {
  static Placeholder at(Merged value, String text, int start, int limit) {
    int open = 0;
    int fallback = -1;
    for (int i = start + 1; i < limit; i++) {
      char c = text.charAt(i);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open == 0) {
        return new Placeholder(value, text, start, fallback, i + 1);
      }
      if (fallback < 0 && text.startsWith(":-", i)) {
        fallback = i + 2;
      }
    }
    Placeholder unclosed = new Placeholder(value, text, start, -1, limit);
    throw unclosed.fail(
        DiagnosticCode.UNRESOLVED_PLACEHOLDER,
        "has a placeholder with no closing brace",
        "write $${ for a literal ${");
  }

  String name() {
    return text.substring(start + 2, fallbackStart < 0 ? end - 1 : fallbackStart - 2).strip();
  }

  ConfigException unresolved() {
    String hint =
        name().contains(":")
            ? "a fallback is written ${NAME:-fallback}"
            : "set it, give a fallback as in ${NAME:-fallback}, or write $${ for a literal ${";
    return fail(
        DiagnosticCode.UNRESOLVED_PLACEHOLDER,
        "refers to " + shownName() + ", which is neither a variable nor a key that is set",
        hint);
  }

  ConfigException notScalar(Merged target) {
    if (target.winner() instanceof InvalidNode invalid) {
      return Diagnostics.failure(value, ValueMessages.of(target, invalid));
    }
    return fail(
        DiagnosticCode.UNRESOLVED_PLACEHOLDER,
        "refers to " + shownName() + ", which is " + ValueMessages.asWritten(target),
        "a placeholder stands for a single value");
  }

  ConfigException unevaluated() {
    return fail(
        DiagnosticCode.UNRESOLVED_PLACEHOLDER,
        "refers to " + shownName() + ", which is an expression",
        "a placeholder cannot evaluate one; make this value an expression too");
  }

  ConfigException cyclic(List<String> chain, String again) {
    List<String> cycle = chain.subList(chain.indexOf(again), chain.size());
    return fail(
        DiagnosticCode.CYCLIC_PLACEHOLDER,
        "depends on itself",
        "the chain is " + String.join(" -> ", cycle) + " -> " + again);
  }

  ConfigException tooLong(int limit) {
    return exceeded("expands to more than " + limit + " characters", "withMaxPlaceholderChars");
  }

  ConfigException tooDeep(int limit) {
    return exceeded("has placeholders at a depth of more than " + limit, "withMaxDepth");
  }

  private ConfigException exceeded(String fault, String setter) {
    Diagnostic error = Bounds.exceeded(value.path() + " " + fault, setter, source());
    return Diagnostics.failure(value, error.withPath(value.path()));
  }

  private ConfigException fail(DiagnosticCode code, String fault, String hint) {
    return Diagnostics.failure(
        value,
        code.error(value.path() + " " + fault, source()).withPath(value.path()).withDetail(hint));
  }

  /** In a secret, what looks like a placeholder may be a part of the secret itself. */
  private String shownName() {
    boolean whole = start == 0 && end == text.length();
    return !whole && (Secrets.isDeclared(value) || Secrets.suspects(value))
        ? "a name"
        : Escapes.quote(name());
  }

  /**
   * Quotes, escapes and folding shift offsets, so this is found again in the source by its number.
   */
  private SourceInfo source() {
    SourceInfo whole = History.source(value);
    String written = whole.text();
    String own = text.substring(start, end);
    int at = written.indexOf(own);
    for (int i = text.indexOf(own); at >= 0 && i < start; i = text.indexOf(own, i + 1)) {
      at = written.indexOf(own, at + 1);
    }
    return at < 0 ? whole : whole.slice(at, at + own.length());
  }
}
