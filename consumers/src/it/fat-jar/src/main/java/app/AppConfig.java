package app;

import dev.lamina.DataSize;
import dev.lamina.Markdown;
import dev.lamina.annotations.ConfigSchema;
import jakarta.validation.constraints.Min;

@ConfigSchema
interface AppConfig {
  Markdown banner();

  DataSize cache();

  @Min(1)
  int workers();
}
