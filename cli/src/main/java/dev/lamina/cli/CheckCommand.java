package dev.lamina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Report every error and warning. Say nothing if there is none.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lamina check defaults.yaml app.toml",
      "  lamina check --partial --placeholders --profile prod app.yaml",
      "  lamina check --json-errors --schema acme.Config --classpath app.jar app.yaml"
    })
final class CheckCommand implements Runnable {
  static final String PARTIAL = "Allow missing values and variables, which a deployment supplies.";

  @Option(names = "--partial", description = PARTIAL)
  boolean partial;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = LayerOptions.FILES)
  List<Path> files = new ArrayList<>();

  @Mixin final LayerOptions sources;

  CheckCommand(Terminal terminal, Map<String, String> environment) {
    this.sources = new LayerOptions(terminal, environment);
  }

  @Override
  public void run() {
    sources.merge(files, partial);
  }
}
