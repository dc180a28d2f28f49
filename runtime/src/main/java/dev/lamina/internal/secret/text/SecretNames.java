package dev.lamina.internal.secret.text;

import dev.lamina.internal.syntax.KeyNames;
import java.util.List;

/** Guesses from a key's name that its value is secret, for when no schema can say. */
public final class SecretNames {
  /** What stands in for a secret. Its length says nothing of the secret's. */
  public static final String MASK = "******";

  private static final List<String> WORDS =
      List.of(
          "password",
          "passwd",
          "passphrase",
          "pwd",
          "secret",
          "token",
          "credential",
          "privatekey",
          "apikey",
          "accesskey");

  private SecretNames() {}

  public static boolean looksSecret(String key) {
    String name = KeyNames.relaxed(key).replace(".", "").replace(" ", "");
    return WORDS.stream().anyMatch(name::contains);
  }
}
