package dev.lamina.internal.format.yaml;

import dev.lamina.internal.tree.ScalarNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tags that YAML itself defines, written {@code !!str}, {@code !!int} and so on. */
enum StandardTag {
  /** A lone {@code !}, which makes a scalar a string. */
  NON_SPECIFIC,
  STR,
  INT,
  FLOAT,
  BOOL,
  NULL,
  BINARY,
  TIMESTAMP,
  MERGE,
  MAP,
  SET,
  SEQ,
  OMAP,
  PAIRS;

  static @Nullable StandardTag of(String resolved) {
    if (resolved.equals("!")) {
      return NON_SPECIFIC;
    }
    if (resolved.startsWith(YamlTags.STANDARD)) {
      String name = resolved.substring(YamlTags.STANDARD.length());
      for (StandardTag tag : values()) {
        if (tag != NON_SPECIFIC && tag.id().equals(name)) {
          return tag;
        }
      }
    }
    return null;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean fitsCollection(boolean isMap) {
    return switch (this) {
      case NON_SPECIFIC -> true;
      case MAP, SET -> isMap;
      case SEQ, OMAP, PAIRS -> !isMap;
      default -> false;
    };
  }

  /** Goes by the core schema's forms. */
  boolean fitsScalar(String text) {
    return switch (this) {
      case INT -> text.matches("[-+]?[0-9]++|0o[0-7]++|0x[0-9a-fA-F]++");
      case FLOAT ->
          text.matches(
              "[-+]?(\\.[0-9]++|[0-9]++(\\.[0-9]*+)?)([eE][-+]?[0-9]++)?"
                  + "|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");
      case BOOL -> text.matches("true|True|TRUE|false|False|FALSE");
      case NULL -> SimpleYaml.isNull(text);
      case MAP, SET, SEQ, OMAP, PAIRS -> false;
      default -> true;
    };
  }

  /** Text that fits a number, boolean or null tag has that same type as a plain scalar. */
  ScalarNode.Type type(String text) {
    return switch (this) {
      case FLOAT -> INT.fitsScalar(text) ? ScalarNode.Type.FLOAT : ScalarNode.Type.PLAIN;
      case INT, BOOL, NULL -> ScalarNode.Type.PLAIN;
      default -> ScalarNode.Type.STRING;
    };
  }
}
