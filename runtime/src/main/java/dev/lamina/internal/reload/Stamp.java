package dev.lamina.internal.reload;

import java.nio.file.Path;
import java.util.List;

/**
 * What a {@link Watch} showed at one moment.
 *
 * @param content equal as long as reading would give the same
 * @param version also changes when the same bytes are written again
 * @param trusted whether an equal version proves equal content
 */
record Stamp(Object content, Object version, boolean trusted) {
  static final Stamp ABSENT = of("absent");

  /** The content of a key-per-file folder. */
  record Listing(List<Path> files) {}

  static Stamp of(Object content) {
    return new Stamp(content, content, false);
  }

  boolean isEmptyFile() {
    return content instanceof Digest digest && digest.length() == 0;
  }
}
