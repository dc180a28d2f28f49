package dev.lamina.diagnostic;

import dev.lamina.internal.secret.text.SecretKeys;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Configuration that cannot be used. It holds every error that was found, and its message is their
 * rendered text.
 *
 * <pre>{@code
 * try {
 *   config = AppConfigBinder.load(layers);
 * } catch (ConfigException e) {
 *   System.err.println(e.getMessage());
 * }
 * }</pre>
 */
public final class ConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Not serialized: diagnostics point into whole source files, secrets included. */
  private final transient @Nullable List<Diagnostic> diagnostics;

  private volatile @Nullable String rendered;

  /** Reports one fault. */
  public ConfigException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Reports one or more faults, in this order. */
  public ConfigException(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      throw new IllegalArgumentException("a ConfigException needs at least one diagnostic");
    }
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** The faults, in layer and line order. After deserialization only the message is left. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }

  @Override
  public String getMessage() {
    String message = rendered;
    if (message == null) {
      StringJoiner reports = new StringJoiner("\n\n");
      SecretKeys keys = new SecretKeys();
      for (Diagnostic diagnostic : diagnostics()) {
        reports.add(TextReport.render(diagnostic, keys));
      }
      message = reports.toString();
      rendered = message;
    }
    return message;
  }

  private void writeObject(java.io.ObjectOutputStream out) throws IOException {
    rendered = getMessage();
    out.defaultWriteObject();
  }
}
