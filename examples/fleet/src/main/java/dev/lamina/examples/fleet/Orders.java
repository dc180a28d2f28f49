package dev.lamina.examples.fleet;

import dev.lamina.annotations.ConfigSchema;
import java.time.Duration;

/** The settings of a service that takes orders. */
@ConfigSchema
public interface Orders {
  /** How many orders are handled at once. */
  int workers();

  /** How long one order may take. */
  Duration timeout();
}
