package dev.lamina.internal.format.document;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;

/** The messages about front matter, scripts and notebooks. None repeats a value's text. */
final class DocumentMessages {
  private DocumentMessages() {}

  static Diagnostic unclosed(SourceInfo opening) {
    return DiagnosticCode.SYNTAX
        .error("the front matter that starts here is never closed", opening)
        .withDetail("end it with a line of three dashes");
  }

  static Diagnostic tomlFrontMatter(SourceInfo opening) {
    return DiagnosticCode.SYNTAX
        .warning("front matter between +++ lines is not read", opening)
        .withDetail("write it as YAML, between --- lines");
  }

  static Diagnostic falseFence(SourceInfo line) {
    return SuspectMessages.explain(
        DiagnosticCode.SYNTAX
            .warning("this line does not open front matter, so the keys below are not read", line)
            .withDetail("write three hyphens, at the start of the line"),
        line.text());
  }

  static Diagnostic belowComment(SourceInfo opening) {
    return DiagnosticCode.SYNTAX
        .warning("this looks like front matter, but is not read, as it is not at the top", opening)
        .withDetail("move the comment below it");
  }

  static Diagnostic notLeading(SourceInfo opening) {
    return DiagnosticCode.SYNTAX
        .warning(
            "this looks like front matter, but is not read, as it is not in the first cell",
            opening)
        .withDetail("move these keys to the first cell");
  }

  static Diagnostic inFence(SourceInfo fence) {
    return DiagnosticCode.SYNTAX
        .warning("the front matter is not read, as it is inside this Markdown fence", fence)
        .withDetail("delete the fences, and keep what is between them");
  }

  static Diagnostic inDocstring(SourceInfo opening) {
    return DiagnosticCode.SYNTAX
        .warning("this looks like front matter, but is not read, as it is in a string", opening)
        .withDetail("make it a Markdown cell; in a script, put \"# %% [markdown]\" above it");
  }

  static Diagnostic unclosedFence(SourceInfo opening) {
    return DiagnosticCode.SYNTAX
        .warning("this fence is never closed, so its code block ends with the cell", opening)
        .withDetail("close it with a fence of the same length, in the same cell");
  }

  static Diagnostic unclosedString(SourceInfo opening) {
    return DiagnosticCode.SYNTAX.error(
        "the triple-quoted text that starts here is never closed", opening);
  }

  static Diagnostic malformedNotebook(JsonStream.Malformed fault, SourceInfo place) {
    return DiagnosticCode.SYNTAX.error(
        "this is not a valid notebook: " + fault.getMessage(), place);
  }

  static Diagnostic cellsTooLarge(long limit, SourceInfo place) {
    return Bounds.exceeded(
        "the text of the notebook's cells is larger than " + limit + " bytes",
        "withMaxFileBytes",
        place);
  }

  static Diagnostic tooManyParts(int limit, String parts, SourceInfo place) {
    return Bounds.exceeded("there are more than " + limit + " " + parts, "withMaxNodes", place);
  }
}
