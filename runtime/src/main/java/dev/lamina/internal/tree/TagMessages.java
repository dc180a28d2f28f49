package dev.lamina.internal.tree;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.text.Escapes;
import dev.lamina.source.SourceInfo;
import java.util.List;

/** What is said of a tag that has a fault. */
public final class TagMessages {
  private static final List<String> PARTS =
      List.of("prefer", "concat", "remove", "md", "str", "path", "glob", "expr");

  private TagMessages() {}

  /** The error for a merge tag on a list item. */
  public static Diagnostic onListItem(SourceInfo source) {
    return DiagnosticCode.INVALID_TAG
        .error("a list item cannot have a merge tag", source)
        .withDetail("put !prefer or !concat on the list itself");
  }

  /** The error for {@code !remove} on a scalar or a map. */
  public static Diagnostic removesNoList(SourceInfo source) {
    return DiagnosticCode.INVALID_TAG
        .error("!remove takes items out of a list, and here is none", source)
        .withDetail(
            "to unset a value, or an entry of a map, write null; to take out one item, write !remove [item]");
  }

  static Diagnostic invalid(String tag, String fault, SourceInfo source) {
    return DiagnosticCode.INVALID_TAG
        .error("the tag " + Escapes.quote("!" + tag) + " " + fault, source)
        .withDetail(
            "a tag has at most one of prefer, concat and remove, and one of md, str, path, glob and expr");
  }

  static Diagnostic unknown(String tag, String name, SourceInfo source) {
    String meant = name.equals("markdown") ? "md" : Suggestions.closest(name, PARTS);
    // An unquoted password that starts with "!" reads as a tag, so only a near miss is repeated.
    if (meant == null) {
      return DiagnosticCode.UNKNOWN_TAG
          .warning("this tag is not known, and is ignored", source)
          .withDetail("tags are made of " + String.join(", ", PARTS))
          .withDetail("put quotes around a value that starts with \"!\"");
    }
    return DiagnosticCode.UNKNOWN_TAG
        .warning(Escapes.quote(name) + " is not a known tag, and is ignored", source)
        .withDetail(
            "did you mean \"!" + (tag.equals(name) ? meant : tag.replace(name, meant)) + "\"?");
  }
}
