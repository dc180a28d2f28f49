package dev.lamina.cli.schemas;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import java.util.List;
import java.util.Map;

/** Shares its files with other programs. */
@ConfigSchema(prefix = "app.mail")
interface Mail {
  String host();

  default int port() {
    return 25;
  }

  List<Account> accounts();

  Map<String, String> headers();

  record Account(String name, Secret<String> pin) {}
}
