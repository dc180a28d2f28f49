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
record Stamp(Sight content, String version, boolean trusted) {
  static final Stamp ABSENT = of(new Unread("absent"));

  /** What was seen at a path. */
  sealed interface Sight permits Digest, Listing, Unread {}

  /** The files of a key-per-file folder. */
  record Listing(List<Path> files) implements Sight {}

  /** Something whose bytes were not read, and why. */
  record Unread(String reason) implements Sight {}

  static Stamp of(Sight content) {
    return new Stamp(content, "", false);
  }

  boolean isEmptyFile() {
    return content instanceof Digest digest && digest.length() == 0;
  }
}
