package dev.lamina.cli;

import dev.lamina.diagnostic.ConfigException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the command line, runs one command, and turns whatever goes wrong into a diagnostic. */
@Command(
    name = "lamina",
    description = "Merges, explains and checks layered configuration. Give files lowest first.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lamina resolve --origins defaults.yaml app.toml",
      "  lamina explain server.port defaults.yaml app.toml --env MYAPP",
      "  lamina check --schema com.acme.AppConfig --classpath app.jar app.yaml",
      "  lamina diff defaults.yaml --from staging.yaml --to prod.yaml",
      "  lamina convert report.ipynb",
      "",
      "Exit status: 0 for success, 1 for bad configuration, 2 for bad usage."
    })
final class LaminaCommand implements Runnable {
  private static final int BAD_CONFIGURATION = 1;
  private static final int BAD_USAGE = 2;

  private final Terminal terminal;
  private final Map<String, String> environment;

  @Option(
      names = "--json-errors",
      scope = ScopeType.INHERIT,
      description = "Write each diagnostic as one line of JSON.")
  boolean jsonErrors;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show help, with examples.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  LaminaCommand(Terminal terminal, Map<String, String> environment) {
    this.terminal = terminal;
    this.environment = environment;
  }

  @Override
  public void run() {
    throw CommandMessages.noCommand();
  }

  /** Returns the exit status. */
  int run(String... args) {
    // Looked for ahead of parsing, so that it also holds for a command line that does not parse.
    if (Stream.of(args).takeWhile(arg -> !arg.equals("--")).anyMatch("--json-errors"::equals)) {
      terminal.reportAsJson();
    }
    try {
      execute(parser().parseArgs(args));
    } catch (ParameterException e) {
      terminal.report(
          CommandMessages.usage(
              String.valueOf(e.getMessage()),
              suggestions(e),
              e.getCommandLine().getCommandSpec().qualifiedName()));
      return BAD_USAGE;
    } catch (UsageException e) {
      terminal.report(CommandMessages.usage(String.valueOf(e.getMessage()), e.hints(), "lamina"));
      return BAD_USAGE;
    }
    terminal.finish();
    return terminal.failed() ? BAD_CONFIGURATION : 0;
  }

  private CommandLine parser() {
    CommandLine parser =
        new CommandLine(this)
            .addSubcommand(new ResolveCommand(terminal, environment))
            .addSubcommand(new ExplainCommand(terminal, environment))
            .addSubcommand(new CheckCommand(terminal, environment))
            .addSubcommand(new DiffCommand(terminal, environment))
            .addSubcommand(new ConvertCommand(terminal))
            .registerConverter(Path.class, LaminaCommand::path)
            .setExpandAtFiles(false) // A file's name, or a key, may start with "@".
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(terminal.out())
            .setColorScheme(
                Help.defaultColorScheme(terminal.coloursResults() ? Help.Ansi.ON : Help.Ansi.OFF));
    String release = Main.class.getPackage().getImplementationVersion();
    parser
        .getCommandSpec()
        .version("lamina " + Objects.requireNonNullElse(release, "(unpackaged)"));
    return parser;
  }

  private static Path path(String name) {
    if (name.isEmpty()) {
      throw new TypeConversionException(CommandMessages.EMPTY_FILE_NAME);
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(CommandMessages.unusableFileName(name));
    }
  }

  private void execute(ParseResult parsed) {
    if (jsonErrors) {
      terminal.reportAsJson();
    }
    if (CommandLine.printHelpIfRequested(parsed)) {
      return;
    }
    List<CommandLine> commands = parsed.asCommandLineList();
    Runnable command = commands.get(commands.size() - 1).getCommand();
    try {
      command.run();
    } catch (UsageException e) {
      throw e;
    } catch (ConfigException e) {
      e.diagnostics().forEach(terminal::report);
    } catch (LinkageError e) {
      throw CommandMessages.unloadable(e);
    } catch (OutOfMemoryError e) {
      terminal.report(CommandMessages.outOfMemory());
    } catch (RuntimeException | StackOverflowError e) {
      terminal.report(CommandMessages.unexpected(e));
    }
  }

  private static List<String> suggestions(ParameterException e) {
    return e instanceof UnmatchedArgumentException unmatched
        ? unmatched.getSuggestions().stream()
            .limit(1)
            .map(name -> "did you mean " + name + "?")
            .toList()
        : List.of();
  }
}
