package dev.lamina.cli;

import dev.lamina.diagnostic.Diagnostic;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The two streams, both in UTF-8: one for results and one for diagnostics. */
final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean colourOut;
  private final boolean colourErr;
  private boolean json;
  private boolean reported;
  private boolean failed;

  Terminal(OutputStream out, OutputStream err, boolean colourOut, boolean colourErr) {
    this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
    this.colourOut = colourOut;
    this.colourErr = colourErr;
  }

  PrintWriter out() {
    return out;
  }

  boolean coloursResults() {
    return colourOut;
  }

  void reportAsJson() {
    json = true;
  }

  void report(Diagnostic diagnostic) {
    if (json) {
      err.append(diagnostic.toJson());
    } else {
      err.append(reported ? "\n" : "");
      err.append(colourErr ? Colour.paint(diagnostic) : diagnostic.render());
    }
    err.append('\n').flush();
    reported = true;
    failed |= diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  /** Whether an error has been reported. */
  boolean failed() {
    return failed;
  }

  /** Flushes the results, and reports it if any of them were lost. */
  void finish() {
    if (out.checkError()) {
      report(CommandMessages.outputFailed());
    }
  }
}
