package dev.lamina.spring;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One property of one source.
 *
 * @param value with its placeholders resolved
 * @param written the text before that; empty if the value is not text
 * @param names those that its placeholders looked up, at any depth
 * @param fault why there is no value, which matters only if a schema reads it
 */
record Setting(
    String name,
    Places.Pair places,
    Object value,
    String written,
    List<String> names,
    @Nullable Diagnostic fault) {

  /** The value of an argument with no {@code =}, such as {@code --port 80}. */
  enum Bare {
    FLAG
  }

  /** Whether a place is that of this value, or of a part of it such as an item between commas. */
  boolean isAt(SourceInfo place) {
    if (place instanceof SourceInfo.Concat joined) {
      return joined.pieces().stream().anyMatch(this::isAt);
    }
    if (!(places.value() instanceof SourceInfo.Span own)) {
      return places.value().equals(place);
    }
    return place.spans().stream()
        .anyMatch(
            span ->
                span.start() >= own.start()
                    && span.end() <= own.end()
                    && span.source().equals(own.source()));
  }

  /** Returns the name. The value may be a secret. */
  @Override
  public String toString() {
    return name;
  }
}
