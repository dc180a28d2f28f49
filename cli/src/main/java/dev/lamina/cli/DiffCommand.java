package dev.lamina.cli;

import dev.lamina.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Print each key whose merged value differs, with both values and origins.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lamina diff defaults.yaml --from staging.yaml --to prod.yaml",
      "  lamina diff --format json --from old.yaml --to new.toml --to secrets/",
      "",
      "Secrets are masked. The exit status is 0 whether or not anything differs."
    })
final class DiffCommand implements Runnable {
  enum Syntax {
    TEXT,
    JSON
  }

  @Parameters(
      paramLabel = "BASE",
      arity = "0..*",
      description = "The layers beneath both sides, lowest first.")
  List<Path> base = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FILE",
      required = true,
      description = "A layer of the first side. Repeat it, lowest first.")
  List<Path> from = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FILE",
      required = true,
      description = "A layer of the second side. Repeat it, lowest first.")
  List<Path> to = new ArrayList<>();

  @Option(names = "--format", paramLabel = "text|json", description = "The default is text.")
  Syntax syntax = Syntax.TEXT;

  @Option(names = "--partial", description = CheckCommand.PARTIAL)
  boolean partial;

  @Mixin final LayerOptions sources;

  private final Terminal terminal;

  DiffCommand(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.sources = new LayerOptions(terminal, environment);
  }

  @Override
  public void run() {
    Optional<ConfigValue> before = overBase(from);
    Optional<ConfigValue> after = overBase(to);
    if (before.isEmpty() || after.isEmpty() || terminal.failed()) {
      return;
    }
    List<Change> changes = Change.between(before.get(), after.get());
    terminal
        .out()
        .append(syntax == Syntax.JSON ? ChangeReport.json(changes) : ChangeReport.text(changes));
  }

  private Optional<ConfigValue> overBase(List<Path> side) {
    return sources.merge(Stream.concat(base.stream(), side.stream()).toList(), partial);
  }
}
