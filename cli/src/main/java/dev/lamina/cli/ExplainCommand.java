package dev.lamina.cli;

import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Say where a value came from, what it overrode, and why.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lamina explain server.port defaults.yaml app.toml",
      "  lamina explain 'hosts.\"a.example\".ports[0]' app.yaml",
      "  lamina explain . --schema acme.Config --classpath app.jar app.yaml"
    })
final class ExplainCommand implements Runnable {
  @Parameters(
      index = "0",
      paramLabel = "KEY",
      description = "A path such as servers[0].port, or a dot for everything.")
  String key = "";

  @Parameters(index = "1..*", paramLabel = "FILE", arity = "1..*", description = LayerOptions.FILES)
  List<Path> files = new ArrayList<>();

  @Mixin final LayerOptions sources;

  private final Terminal terminal;

  ExplainCommand(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.sources = new LayerOptions(terminal, environment);
  }

  @Override
  public void run() {
    String path = key.equals(".") ? "" : key;
    try {
      Layers.of().root().at(path);
    } catch (IllegalArgumentException e) {
      throw CommandMessages.malformedKey(e);
    }
    // Faulty configuration is explained too: that is when people ask.
    sources.merge(files, false).ifPresent(root -> explain(root, path));
  }

  private void explain(ConfigValue root, String path) {
    Diagnostic unknown = KeyLookup.unknown(root, path);
    if (unknown != null) {
      terminal.report(unknown);
    } else {
      terminal.out().append(root.at(path).explain()).append('\n');
    }
  }
}
