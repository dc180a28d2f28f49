package dev.lamina.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Map;

/** Connects the command to its process. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    // What a schema's own code prints must not get into the results.
    System.setOut(System.err);
    Map<String, String> environment = System.getenv();
    // System.out would encode by the locale, and hide a failed write.
    Terminal terminal =
        new Terminal(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Colour.suits(1, environment),
            Colour.suits(2, environment));
    System.exit(new LaminaCommand(terminal, environment).run(args));
  }
}
