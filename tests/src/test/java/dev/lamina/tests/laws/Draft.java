package dev.lamina.tests.laws;

import java.util.Map;

/**
 * What a layer is to say, before a syntax is chosen for it.
 *
 * @param tag such as {@code !prefer}, or empty
 * @param children by key, or by index
 */
record Draft(Kind kind, String tag, String text, Map<String, Draft> children) {
  enum Kind {
    NULL,
    TEXT,
    LIST,
    /** Changes to the inherited items at some indexes. */
    PATCH,
    MAP,
    SECTION
  }

  static final Draft NULL = of(Kind.NULL, Map.of());

  static Draft of(String text) {
    return new Draft(Kind.TEXT, "", text, Map.of());
  }

  static Draft of(Kind kind, Map<String, Draft> children) {
    return new Draft(kind, "", "", children);
  }

  Draft tagged(String other) {
    return new Draft(kind, other, text, children);
  }

  boolean hasIndexes() {
    return kind == Kind.LIST || kind == Kind.PATCH;
  }
}
