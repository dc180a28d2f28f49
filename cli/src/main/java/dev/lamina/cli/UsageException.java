package dev.lamina.cli;

import java.util.List;

/** A mistake on the command line that shows only once a command runs. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String[] hints;

  UsageException(String message, String... hints) {
    super(message);
    this.hints = hints;
  }

  List<String> hints() {
    return List.of(hints);
  }
}
