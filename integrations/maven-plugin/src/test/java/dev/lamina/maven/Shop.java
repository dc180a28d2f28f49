package dev.lamina.maven;

import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import java.util.List;
import java.util.Optional;

/** Package-private, as an app's schema often is. */
@ConfigSchema
interface Shop {
  String title();

  int port();

  List<String> hosts();

  Optional<Secret<Integer>> door();

  Optional<Currency> currency();

  record Currency(String code) {
    public static Currency parse(String text) {
      if (text.startsWith("crash")) {
        throw new AssertionError(text);
      }
      if (text.length() != 3) {
        throw new IllegalArgumentException("a currency has three letters");
      }
      return new Currency(text);
    }
  }

  @ConfigSchema(prefix = "shop.till")
  record Till(int drawers) {}
}
