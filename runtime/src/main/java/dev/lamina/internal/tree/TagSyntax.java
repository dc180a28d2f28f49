package dev.lamina.internal.tree;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads tags, on YAML values and as the suffix of a key. */
public final class TagSyntax {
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
        problems.add(TagMessages.invalid(tag, "has an empty part", source));
        return tags;
      } else if (part == null) {
        problems.add(TagMessages.unknown(tag, name, source));
      } else if (clash(tags, part)) {
        problems.add(
            TagMessages.invalid(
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
}
