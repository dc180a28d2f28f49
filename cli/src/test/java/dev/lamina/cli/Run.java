package dev.lamina.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What one run of the command gave. */
record Run(int status, String out, String err) {
  static Run inProcess(Map<String, String> environment, boolean colour, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = new LaminaCommand(new Terminal(out, err, colour, colour), environment).run(args);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Run lamina(String... args) {
    return inProcess(Map.of(), false, args);
  }
}
