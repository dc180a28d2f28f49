package dev.lamina.internal.reload;

import dev.lamina.internal.discovery.SourceReading;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.spi.LayerSource;
import org.jspecify.annotations.Nullable;

/** How a {@link Pass} gets the layers of the app's own sources. */
enum Asking {
  /** As they are now. */
  AFRESH,
  /** As each source last heard of them. */
  KNOWN,
  /** As an earlier pass had them. */
  NOT_AT_ALL;

  SourceReading ask(LayerSource source, ReadOptions options, @Nullable SourceReading earlier) {
    return this == NOT_AT_ALL && earlier != null
        ? earlier
        : SourceReading.of(source, this == KNOWN, options, earlier);
  }
}
