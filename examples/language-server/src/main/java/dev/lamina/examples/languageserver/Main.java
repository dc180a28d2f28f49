package dev.lamina.examples.languageserver;

import dev.lamina.diagnostic.ConfigException;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Prints the settings, then takes each line of standard input as the editor's new options. */
public final class Main {
  private Main() {}

  /** Takes {@code --config PATH}. The working directory is the project. */
  public static void main(String[] args) {
    try (Workspace workspace = new Workspace(Path.of(""), System.getenv(), args)) {
      serve(
          workspace,
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines(),
          System.out,
          System.err);
    } catch (ConfigException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  static void serve(Workspace workspace, Stream<String> editor, PrintStream out, PrintStream err) {
    out.println(workspace.view().explain());
    workspace.onChange(change -> out.println("changed: " + change));
    editor
        .filter(line -> !line.isBlank())
        .forEach(
            options -> {
              try {
                workspace.setEditorOptions(options);
              } catch (ConfigException e) {
                err.println(e.getMessage());
              }
            });
  }
}
