package dev.lamina.internal.tree;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.syntax.Suggestions;
import dev.lamina.internal.text.Escapes;
import dev.lamina.source.SourceInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads tags, on YAML values and as the suffix of a key. */
public final class TagSyntax {
  private static final List<String> PARTS =
      List.of("prefer", "concat", "remove", "md", "str", "path", "glob", "expr");

  /** A longer suffix is not worth splitting, and megabytes of parts would not fit the heap. */
  private static final int LONGEST_TAG = "!prefer,path".length();

  private TagSyntax() {}

  /** A key without its tag, and that tag. */
  public record TaggedKey(String key, Tags tags) {}

  /**
   * Reads a tag, given without its {@code !}, and reports its faults at its source. The parts that
   * are valid count.
   */
  public static Tags parse(String tag, SourceInfo source, List<Diagnostic> problems) {
    Tags tags = Tags.NONE;
    for (String name : parts(tag)) {
      Tags part = part(name);
      if (name.isEmpty()) {
        problems.add(invalid(tag, "has an empty part", source));
        return tags;
      } else if (part == null) {
        problems.add(unknown(tag, name, source));
      } else if (clash(tags, part)) {
        problems.add(
            invalid(
                tag,
                part.merge() != null ? "has two merge parts" : "has two interpretation parts",
                source));
        return tags;
      } else {
        tags = tags.or(part);
      }
    }
    return tags;
  }

  /** Splits {@code hosts!prefer}. Returns null unless the suffix is a valid tag. */
  public static @Nullable TaggedKey splitKey(String key) {
    int bang = key.lastIndexOf('!');
    Tags tags = bang > 0 ? ifValid(key, bang, key.length()) : null;
    return tags == null ? null : new TaggedKey(key.substring(0, bang), tags);
  }

  /** The tag that this part of a text holds, from its {@code !} on, or null if it has a fault. */
  public static @Nullable Tags ifValid(String text, int start, int end) {
    if (end - start > LONGEST_TAG) {
      return null;
    }
    Tags tags = Tags.NONE;
    for (String name : parts(text.substring(start + 1, end))) {
      Tags part = part(name);
      if (part == null || clash(tags, part)) {
        return null;
      }
      tags = tags.or(part);
    }
    return tags;
  }

  /** The merge part of this name, or null if there is none. */
  public static Tags.@Nullable Merge mergePart(String name) {
    Tags part = part(name);
    return part == null ? null : part.merge();
  }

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

  private static String[] parts(String tag) {
    return tag.replace('_', ',').split(",", -1);
  }

  private static @Nullable Tags part(String name) {
    return switch (name) {
      case "prefer" -> new Tags(Tags.Merge.PREFER, null);
      case "concat" -> new Tags(Tags.Merge.CONCAT, null);
      case "remove" -> new Tags(Tags.Merge.REMOVE, null);
      case "md" -> new Tags(null, Interpretation.MARKDOWN);
      case "str" -> new Tags(null, Interpretation.STRING);
      case "path" -> new Tags(null, Interpretation.PATH);
      case "glob" -> new Tags(null, Interpretation.GLOB);
      case "expr" -> new Tags(null, Interpretation.EXPR);
      default -> null;
    };
  }

  private static boolean clash(Tags tags, Tags part) {
    return part.merge() != null ? tags.merge() != null : tags.interpretation() != null;
  }

  private static Diagnostic invalid(String tag, String fault, SourceInfo source) {
    return DiagnosticCode.INVALID_TAG
        .error("the tag " + Escapes.quote("!" + tag) + " " + fault, source)
        .withDetail(
            "a tag has at most one of prefer, concat and remove, and one of md, str, path, glob and expr");
  }

  private static Diagnostic unknown(String tag, String name, SourceInfo source) {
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
