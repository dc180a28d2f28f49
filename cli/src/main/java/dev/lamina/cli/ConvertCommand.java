package dev.lamina.cli;

import dev.lamina.SourceMaps;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.text.Escapes;
import java.nio.file.Path;
import java.util.logging.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a notebook or script as a .qmd page with a source map.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lamina convert report.ipynb",
      "  lamina convert analysis/model.py",
      "",
      "The page goes beside the file, and the map under .quarto/source-maps."
    })
final class ConvertCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "An .ipynb, .py, .jl or .R file.")
  Path file = Path.of("");

  private final Terminal terminal;

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    // Conversion logs its warnings, and they belong with the other diagnostics.
    Logger logger = Logger.getLogger("dev.lamina");
    logger.setFilter(
        entry -> {
          if (entry.getParameters() != null && entry.getParameters()[0] instanceof Diagnostic d) {
            terminal.report(d);
            return false;
          }
          return true;
        });
    try {
      Path page = SourceMaps.of(project()).convert(file);
      terminal.out().append(Escapes.visible(page.toString())).append('\n');
    } finally {
      logger.setFilter(null);
    }
  }

  /** The working directory or, for a file outside it, the file's own folder. */
  private Path project() {
    Path here = Path.of("");
    Path original = file.toAbsolutePath().normalize();
    Path folder = original.getParent();
    return folder == null || original.startsWith(here.toAbsolutePath()) ? here : folder;
  }
}
