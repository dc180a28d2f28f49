package dev.lamina.hocon;

import com.typesafe.config.Config;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.hocon.Outline.Reference;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import dev.lamina.spi.LayerWriter;
import java.util.List;
import java.util.Set;

/**
 * The service through which Lamina reads {@code .conf} and {@code .hocon} files. An app does not
 * call it:
 *
 * <pre>{@code
 * Layers layers = Layers.builder().file(Path.of("application.conf")).build();
 * }</pre>
 *
 * <p>Each file is outlined, for its places, and then parsed by Lightbend Config. Substitutions are
 * traced through the outlines, to hold them to the limits, and then resolved by Lightbend Config.
 * So every value is Lightbend Config's, and only its place is found here.
 */
public final class HoconReader implements FormatReader {
  /** For {@link java.util.ServiceLoader}. */
  public HoconReader() {}

  @Override
  public Set<String> extensions() {
    return Set.of("conf", "hocon");
  }

  @Override
  public void read(SourceText file, LayerWriter out, Context context) {
    try {
      Parsing parsing = new Parsing(context);
      Config parsed = parsing.parse(file).toConfig();
      Variables variables = new Variables(context.variables());
      Tracer tracer = new Tracer(parsing.outlines().get(0), variables, new Budget(context));
      Places places = tracer.places();
      Config resolved = resolve(parsed, variables, parsing, tracer);
      parsing.warnings().forEach(out::warn);
      new ValueWriter(out, parsing::lineOf).entries(resolved.root(), places);
    } catch (StackOverflowError e) {
      throw new ConfigException(HoconMessages.chainTooLong(file.name()));
    }
  }

  private static Config resolve(
      Config parsed, Variables variables, Parsing parsing, Tracer tracer) {
    try {
      return parsed.resolve(variables.options(parsing.outlines()));
    } catch (com.typesafe.config.ConfigException e) {
      FileSpan line = parsing.lineOf(e.origin()).orElse(parsing.outlines().get(0).line(1));
      List<Reference> suspects = tracer.unresolved();
      throw new ConfigException(HoconMessages.unresolved(e, line, suspects));
    }
  }
}
