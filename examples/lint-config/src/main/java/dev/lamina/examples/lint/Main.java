package dev.lamina.examples.lint;

import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.nio.file.Path;

/** Prints the effective rules for a file. */
public final class Main {
  private Main() {}

  /** Takes the folder of presets, the configuration file, and the file to lint. */
  public static void main(String[] args) {
    if (args.length != 3) {
      System.err.println("usage: PRESET-FOLDER CONFIG FILE");
      System.exit(2);
    }
    try {
      new Report(System.out)
          .print(Configuration.load(Path.of(args[1]), Path.of(args[0])), Path.of(args[2]));
    } catch (ConfigException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
