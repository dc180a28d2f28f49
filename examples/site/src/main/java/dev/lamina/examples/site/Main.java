package dev.lamina.examples.site;

import dev.lamina.Binder;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Prints each page's settings: {@code Main FOLDER [--key=value]...}. */
public final class Main {
  private static final Binder<PageSettings> BINDER = PageSettingsBinder.binder();

  private final PrintStream out;
  private final PrintStream err;

  /** A fault in a shared file is one of every page below it, but is worth saying only once. */
  private final Set<String> reported = new HashSet<>();

  private boolean failed;

  Main(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] args) {
    System.exit(new Main(System.out, System.err).run(Layer::file, args));
  }

  /** Returns the exit status. */
  int run(Function<Path, Layer> reader, String... args) {
    if (args.length == 0 || args[0].isEmpty() || !Files.isDirectory(Path.of(args[0]))) {
      err.println("usage: site FOLDER [--key=value]...");
      return 2;
    }
    try {
      Path root = Path.of(args[0]);
      Site site = new Site(root, Layer.args(Arrays.copyOfRange(args, 1, args.length)), reader);
      for (Path page : site.scan()) {
        try {
          site.formatsOf(page).forEach((format, layers) -> print(page, format, layers));
        } catch (ConfigException e) {
          e.diagnostics().forEach(this::report);
        }
      }
    } catch (ConfigException e) {
      e.diagnostics().forEach(this::report);
    } catch (IOException e) {
      err.println("cannot read the site: " + e);
      return 1;
    }
    return failed ? 1 : 0;
  }

  private void print(Path page, String format, Layers layers) {
    List<Diagnostic> diagnostics = BINDER.check(layers);
    diagnostics.forEach(this::report);
    if (diagnostics.stream().anyMatch(Main::isError)) {
      return;
    }
    out.println(page + " (" + format + ")");
    PageSettings settings = BINDER.bind(layers);
    settings.title().ifPresent(title -> out.println("  heading " + title.inlineHtml()));
    Path folder = Objects.requireNonNull(page.toAbsolutePath().normalize().getParent());
    settings
        .css()
        .forEach(css -> out.println("  links to " + folder.relativize(css.toAbsolutePath())));
    printValues(BINDER.view(layers));
    out.println();
  }

  private void printValues(ConfigValue value) {
    value.keys().forEach(key -> printValues(value.get(key)));
    value.items().forEach(this::printValues);
    if (value.exists()
        && value.kind() != ConfigValue.Kind.MAP
        && value.kind() != ConfigValue.Kind.LIST) {
      out.printf("  %-40s # %s%n", value.path() + ": " + value.toJson(), value.origin());
    }
  }

  private void report(Diagnostic diagnostic) {
    failed |= isError(diagnostic);
    if (reported.add(diagnostic.render())) {
      err.println(diagnostic.render());
    }
  }

  private static boolean isError(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }
}
