package dev.lamina.cli;

import dev.lamina.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resolve",
    description = "Print the merged configuration.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lamina resolve defaults.yaml app.toml",
      "  lamina resolve --origins --env MYAPP _quarto.yml index.qmd",
      "  lamina resolve --format json --schema acme.Config --classpath app.jar a.yaml",
      "",
      "Only a schema says what is secret: without one, every value is printed."
    })
final class ResolveCommand implements Runnable {
  enum Syntax {
    YAML,
    JSON
  }

  @Option(names = "--format", paramLabel = "yaml|json", description = "The default is yaml.")
  Syntax syntax = Syntax.YAML;

  @Option(names = "--origins", description = "Add each value's origin as a comment.")
  boolean origins;

  @Mixin final LayerOptions sources;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = LayerOptions.FILES)
  List<Path> files = new ArrayList<>();

  private final Terminal terminal;

  ResolveCommand(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.sources = new LayerOptions(terminal, environment);
  }

  @Override
  public void run() {
    Optional<ConfigValue> root = sources.merge(files, false);
    if (root.isEmpty() || terminal.failed()) {
      return;
    }
    if (syntax == Syntax.JSON) {
      new JsonWriter(terminal.out(), origins).write(root.get());
    } else {
      new YamlWriter(terminal.out(), origins, sources.hasSchema()).write(root.get());
    }
  }
}
