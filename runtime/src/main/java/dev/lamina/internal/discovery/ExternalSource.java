package dev.lamina.internal.discovery;

import dev.lamina.internal.read.ReadOptions;
import dev.lamina.spi.LayerSource;

/** A source of the app's own. */
public record ExternalSource(LayerSource source) implements Source {
  /** A {@link Disk} that also decides how such sources are read, as live reload's does. */
  public interface Asker {
    SourceReading ask(LayerSource source, ReadOptions options);
  }

  public static Source of(LayerSource source) {
    return new ExternalSource(source);
  }

  @Override
  public void addTo(Discovery run) {
    ReadOptions options = run.chain().reading();
    SourceReading reading =
        run.disk() instanceof Asker asker
            ? asker.ask(source, options)
            : SourceReading.of(source, false, options, null);
    reading.addTo(run);
  }
}
