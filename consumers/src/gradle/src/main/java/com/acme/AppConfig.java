package com.acme;

import dev.lamina.annotations.ConfigSchema;

@ConfigSchema
public interface AppConfig {
  int port();

  Mail mail();
}
