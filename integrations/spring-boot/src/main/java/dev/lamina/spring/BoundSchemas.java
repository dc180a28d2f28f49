package dev.lamina.spring;

import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Reads and checks all of an app's schemas at once, and makes their beans.
 *
 * <ol>
 *   <li>{@link Sources} lists each property source's {@link Setting}s, with their {@link Places}
 *       and with {@link Placeholders} resolved.
 *   <li>A {@link Survey} asks the schemas which of them count, and which are secret.
 *   <li>{@link SpringLayers} writes them as layers.
 *   <li>A {@link Report} joins what the schemas find in those.
 * </ol>
 */
final class BoundSchemas {
  private final Layers layers;

  BoundSchemas(ConfigurableApplicationContext context) {
    List<Schema> schemas =
        SchemaRegistrar.schemasIn(context.getBeanFactory()).stream().map(Schema::of).toList();
    try {
      List<Sources.Source> sources = Sources.read(context.getEnvironment(), schemas);
      Survey survey = Survey.of(sources, schemas);
      layers = SpringLayers.write(sources, survey);
      raise(Report.of(schemas, layers, survey.secretPlaces()));
    } catch (ConfigException report) {
      throw new InvalidConfigurationException(report);
    }
  }

  /** Warnings are logged even on failure, since a mistyped variable may explain a missing value. */
  private static void raise(List<Diagnostic> found) {
    List<Diagnostic> errors = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        errors.add(diagnostic);
      } else {
        LogFactory.getLog("dev.lamina").warn(diagnostic.render());
      }
    }
    if (!errors.isEmpty()) {
      throw new ConfigException(errors);
    }
  }

  Layers layers() {
    return layers;
  }

  Object config(Class<?> type) {
    return Schema.of(type).binder().bind(layers);
  }
}
