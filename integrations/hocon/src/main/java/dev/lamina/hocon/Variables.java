package dev.lamina.hocon;

import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.hocon.Definitions.Reference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers the substitutions that no key does, from the variables that Lamina was given. */
final class Variables implements ConfigResolver {
  private final Map<String, String> variables;

  /** The resolver is asked for an included file's substitution under that file's prefix. */
  private final Map<String, Reference> byFullPath = new HashMap<>();

  Variables(Map<String, String> variables) {
    this.variables = variables;
  }

  /** Lightbend Config reads the process's own variables itself, and knows no others. */
  ConfigResolveOptions options(List<Reference> references) {
    if (variables.equals(System.getenv())) {
      return ConfigResolveOptions.defaults();
    }
    for (Reference reference : references) {
      Reference other = byFullPath.put(ConfigUtil.joinPath(reference.path()), reference);
      if (other != null && !valuesOf(other).equals(valuesOf(reference))) {
        throw new ConfigException(HoconMessages.twoReadings(reference, other));
      }
    }
    return ConfigResolveOptions.noSystem().appendResolver(this);
  }

  /** Those of the variables that a substitution stands for, if they are set. */
  List<String> valuesOf(Reference reference) {
    Stream<String> names =
        reference.list()
            ? Stream.iterate(0, i -> i + 1).map(i -> reference.name() + "_" + i)
            : Stream.of(reference.name());
    return names.takeWhile(variables::containsKey).map(variables::get).toList();
  }

  @Override
  public @Nullable ConfigValue lookup(String path) {
    Reference reference = byFullPath.get(path);
    List<String> values = reference == null ? List.of() : valuesOf(reference);
    return reference == null || values.isEmpty()
        ? null
        : ConfigValueFactory.fromAnyRef(reference.list() ? values : values.get(0), "variable");
  }

  @Override
  public ConfigResolver withFallback(ConfigResolver fallback) {
    return this;
  }
}
