package dev.lamina;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.help.HelpPage;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.secret.UnreadSecrets;
import java.util.List;
import java.util.Objects;

/** What {@link Binder#loadOrExit} and {@link Binder#read} do. */
final class Launch {
  private Launch() {}

  static <T> T loadOrExit(Binder<T> binder, LayersBuilder sources) {
    Chain chain = sources.chain();
    if (chain.hasArgument("--help")) {
      Merged schema = schemaOf(binder);
      if (Objects.requireNonNull(schema.section()).find("help") == null) {
        System.out.print(HelpPage.of(schema, chain));
        throw exit(0);
      }
    }
    try {
      Layers layers = read(binder, sources);
      if (!report(binder.check(layers))) {
        // The check has read every value, and the layers keep them.
        return binder.bind(layers);
      }
    } catch (ConfigException unreadable) {
      report(unreadable.diagnostics());
    }
    throw exit(1);
  }

  static Layers read(Binder<?> binder, LayersBuilder sources) {
    try {
      return sources.build();
    } catch (ConfigException unreadable) {
      throw masked(binder, unreadable);
    }
  }

  static ConfigException masked(Binder<?> binder, ConfigException unreadable) {
    return new ConfigException(
        UnreadSecrets.mask(unreadable.diagnostics(), schemaOf(binder).shape()));
  }

  private static Merged schemaOf(Binder<?> binder) {
    return ((View) binder.view(Layers.of())).internals();
  }

  /** Returns whether any is an error. */
  private static boolean report(List<Diagnostic> found) {
    if (found.isEmpty()) {
      return false;
    }
    System.err.println(new ConfigException(found).getMessage());
    return found.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR);
  }

  private static Error exit(int status) {
    System.out.flush();
    System.exit(status);
    return new AssertionError("the process did not exit");
  }
}
