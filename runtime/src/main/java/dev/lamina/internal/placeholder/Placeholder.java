package dev.lamina.internal.placeholder;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.History;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Diagnostics;
import dev.lamina.internal.report.Gaps;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.text.PlaceholderSyntax;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.source.SourceInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code ${...}} in a value's text, and the errors at its columns. */
record Placeholder(Merged value, PlaceholderSyntax syntax) {
  static Placeholder at(Merged value, String text, int start, int limit) {
    PlaceholderSyntax syntax = PlaceholderSyntax.at(text, start, limit);
    if (syntax == null) {
      throw new Placeholder(value, new PlaceholderSyntax(text, start, -1, limit))
          .fail(
              DiagnosticCode.UNRESOLVED_PLACEHOLDER,
              "has a placeholder with no closing brace",
              "write $${ for a literal ${");
    }
    return new Placeholder(value, syntax);
  }

  /** A key may have a colon in its own name. This is the name if the first colon is such a one. */
  @Nullable String nameWithColon() {
    String inside = syntax.text().substring(syntax.start() + 2, syntax.end() - 1);
    int shellForm = inside.indexOf(":-");
    return !syntax.hasFallback() || syntax.isShellForm()
        ? null
        : (shellForm < 0 ? inside : inside.substring(0, shellForm)).strip();
  }

  ConfigException unresolved() {
    return fail(
        DiagnosticCode.UNRESOLVED_PLACEHOLDER,
        "refers to " + shownName() + Gaps.NOT_SET,
        "set it, give a fallback as in ${NAME:-fallback}, or write $${ for a literal ${");
  }

  ConfigException ambiguousDash() {
    boolean hidden = Secrets.isDeclared(value) || Secrets.isSecretName(syntax.name(), value);
    String start = "${" + (hidden ? "NAME" : syntax.name()) + ":";
    String fallback = hidden ? "1" : syntax.fallback();
    return fail(
        DiagnosticCode.AMBIGUOUS_PLACEHOLDER,
        "has a fallback after \":-\", in a file that also writes fallbacks after \":\", so the dash may or may not be part of it",
        "write " + start + "--" + fallback + "} for -" + fallback + ", or " + start + fallback
            + "} for " + fallback);
  }

  ConfigException shellOperator() {
    return fail(
        DiagnosticCode.UNRESOLVED_PLACEHOLDER,
        "refers to " + shownName() + Gaps.NOT_SET,
        "a shell's :? and := are not known here; write a fallback that starts with ? or = after :-");
  }

  ConfigException lookupPrefix() {
    return fail(
        DiagnosticCode.AMBIGUOUS_PLACEHOLDER,
        "has \"env:\" before the name of a variable, which would be read as a fallback",
        "write ${NAME} for the variable, or ${env:-NAME} for the fallback");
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
    boolean whole = syntax.start() == 0 && syntax.end() == syntax.text().length();
    return !whole && (Secrets.isDeclared(value) || Secrets.suspects(value))
        ? "a name"
        : Escapes.quote(syntax.name());
  }

  /**
   * Quotes, escapes and folding shift offsets, so this is found again in the source by its number.
   */
  private SourceInfo source() {
    SourceInfo whole = History.source(value);
    String written = whole.text();
    String text = syntax.text();
    String own = text.substring(syntax.start(), syntax.end());
    int at = written.indexOf(own);
    for (int i = text.indexOf(own); at >= 0 && i < syntax.start(); i = text.indexOf(own, i + 1)) {
      at = written.indexOf(own, at + 1);
    }
    return at < 0 ? whole : whole.slice(at, at + own.length());
  }
}
