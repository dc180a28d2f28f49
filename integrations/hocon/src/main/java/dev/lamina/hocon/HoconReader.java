package dev.lamina.hocon;

import com.typesafe.config.Config;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.hocon.Definitions.Reference;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import dev.lamina.spi.LayerWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The service through which Lamina reads {@code .conf} and {@code .hocon} files. An app does not
 * call it:
 *
 * <pre>{@code
 * Layers layers = Layers.builder().file(Path.of("application.conf")).build();
 * }</pre>
 *
 * <p>Lightbend Config parses the file and resolves its substitutions. In between, what they would
 * build is held to the limits. Each value's column is then searched for on its origin's line.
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
      Definitions definitions =
          parsed.isResolved() ? new Definitions() : new Definitions(parsed.root(), parsing);
      Growth.check(definitions, variables, context);
      Config resolved = resolve(parsed, definitions, variables, parsing);
      parsing.warnings().forEach(out::warn);
      new ValueWriter(out, parsing, definitions, variables).write(resolved.root());
    } catch (StackOverflowError e) {
      throw new ConfigException(HoconMessages.chainTooLong(file.name()));
    }
  }

  private static Config resolve(
      Config parsed, Definitions definitions, Variables variables, Parsing parsing) {
    try {
      return parsed.resolve(variables.options(definitions.references));
    } catch (com.typesafe.config.ConfigException e) {
      Line line = Optional.ofNullable(e.origin()).flatMap(parsing::lineOf).orElse(parsing.start());
      List<Reference> suspects =
          definitions.references.stream()
              .filter(one -> !one.optional() && !definitions.findsValue(one, variables))
              .sorted(Comparator.comparingInt(one -> one.in().line.number()))
              .toList();
      throw new ConfigException(HoconMessages.unresolved(e, line.span(), suspects));
    }
  }
}
