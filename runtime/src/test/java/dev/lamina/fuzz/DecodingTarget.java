package dev.lamina.fuzz;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.read.Decoding;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Any bytes are text or a located error, and text survives every encoding that has a mark. */
public final class DecodingTarget {
  private DecodingTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    List<Diagnostic> warnings = new ArrayList<>();
    try {
      Decoding.decode("f", data, warnings);
      Checks.render(warnings);
    } catch (ConfigException e) {
      Checks.render(e.diagnostics());
    }
    String text = "#" + Checks.utf8(data);
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      byte[] bytes = ("\ufeff" + text).getBytes(Charset.forName(encoding));
      Checks.require(
          Decoding.decode("f", bytes, warnings).text().equals(text), encoding + " changes text");
    }
  }
}
