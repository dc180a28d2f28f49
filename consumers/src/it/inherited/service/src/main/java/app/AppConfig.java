package app;

import base.BaseConfig;
import dev.lamina.annotations.ConfigSchema;

@ConfigSchema
interface AppConfig extends BaseConfig {
  int port();
}
