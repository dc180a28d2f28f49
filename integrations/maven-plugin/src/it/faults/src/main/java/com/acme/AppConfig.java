package com.acme;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;

@ConfigSchema
interface AppConfig {
  String title();

  int port();

  Secret<Integer> door();
}
