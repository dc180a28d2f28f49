package dev.lamina.internal.format.toml;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;

/** Why an edit cannot be made. */
final class EditMessages {
  private EditMessages() {}

  static ConfigException wrongKind(ItemPath.Step step, Item holder, Layout layout) {
    String kind =
        holder instanceof Table
            ? "a table"
            : holder instanceof Item.Array ? "an array" : "a single value";
    String message = step.key() == null ? kind + " has no items" : kind + " has no keys";
    SourceInfo place = new SourceInfo.FileSpan(layout.source, holder.start, holder.end);
    return new ConfigException(at(step, message).withRelated("it is set here", place));
  }

  static ConfigException pastTheEnd(ItemPath.Step step, int size) {
    return new ConfigException(
        at(step, "this is past the end of the array").withDetail("[" + size + "] adds an item"));
  }

  static ConfigException noArray(ItemPath.Step step) {
    return new ConfigException(
        at(step, "no array is written at this path")
            .withDetail("set the whole array; an item of one that << gives cannot be set alone"));
  }

  static ConfigException tablesOnly(ItemPath.Step step) {
    return new ConfigException(
        at(step, "an array of [[headers]] holds only tables").withDetail("give a Map"));
  }

  static ConfigException otherTag(ItemPath.Step step) {
    return new ConfigException(
        at(step, "this key is in the file without this tag")
            .withDetail("leave the tag out to keep the key as it is, or remove the key first"));
  }

  static ConfigException unwritable(Class<?> type) {
    return unwritable("a " + type.getTypeName() + "; give it as a string or a list");
  }

  static ConfigException unwritable(String what) {
    SourceInfo value = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, "the new value");
    return new ConfigException(
        DiagnosticCode.INVALID_VALUE.error("TOML cannot hold " + what, value));
  }

  static ConfigException wouldBreak(ConfigException faults) {
    return new ConfigException(
        faults.diagnostics().stream()
            .map(
                fault ->
                    fault.withDetail(
                        "this is how the edit would leave the file, so it was not made"))
            .toList());
  }

  private static Diagnostic at(ItemPath.Step step, String message) {
    return DiagnosticCode.INVALID_ARGUMENT.error(message, step.source());
  }
}
