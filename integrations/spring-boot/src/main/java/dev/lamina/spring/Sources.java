package dev.lamina.spring;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.Location;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.util.ReflectionUtils;

/** Reads Spring's property sources, each value once. */
final class Sources {
  /** What one property source holds, under the name that its layer will have. */
  record Source(String name, List<Setting> settings) {}

  private final PropertySources all;
  private final List<Schema> schemas;
  private final List<PropertySource<?>> highestFirst = new ArrayList<>();
  private final Places places = new Places();

  private Sources(PropertySources all, List<Schema> schemas) {
    this.all = all;
    this.schemas = schemas;
    all.forEach(this::add);
  }

  /** The sources that hold anything, lowest first. */
  static List<Source> read(ConfigurableEnvironment environment, List<Schema> schemas) {
    Sources sources = new Sources(environment.getPropertySources(), schemas);
    List<Source> read = new ArrayList<>();
    for (PropertySource<?> source : sources.highestFirst) {
      List<Setting> settings = sources.settingsOf(source);
      if (!settings.isEmpty()) {
        read.add(0, new Source(nameOf(source, settings), settings));
      }
    }
    return read;
  }

  private void add(PropertySource<?> source) {
    if (source instanceof CompositePropertySource composite) {
      composite.getPropertySources().forEach(this::add);
    } else if (!ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)
        && !(source instanceof PropertySource.StubPropertySource)) {
      highestFirst.add(source);
    }
  }

  /** Spring's name for a file is a sentence long. */
  private static String nameOf(PropertySource<?> source, List<Setting> settings) {
    return settings.get(0).places().value().location().map(Location::file).orElse(source.getName());
  }

  private List<Setting> settingsOf(PropertySource<?> source) {
    String prefix = variablePrefix(source);
    List<Setting> settings = new ArrayList<>();
    for (String name : namesIn(source)) {
      if (!name.regionMatches(true, 0, prefix, 0, prefix.length())) {
        continue;
      }
      String key = name.substring(prefix.length());
      try {
        Object value = isBareFlag(source, name) ? Setting.Bare.FLAG : source.getProperty(name);
        if (value != null) {
          settings.add(Placeholders.resolve(key, value, places.of(source, name, value), all));
        }
      } catch (RuntimeException e) {
        Places.Pair at = Places.named(source, name);
        Diagnostic fault = SpringMessages.unreadable(key, e, at.value());
        settings.add(new Setting(key, at, name, "", List.of(), fault));
      }
    }
    return settings;
  }

  /** Spring gives empty text for it, and only a protected method tells it from {@code --port=}. */
  private static boolean isBareFlag(PropertySource<?> source, String name) {
    Method values =
        source instanceof CommandLinePropertySource
            ? ReflectionUtils.findMethod(source.getClass(), "getOptionValues", String.class)
            : null;
    return values != null
        && values.trySetAccessible()
        && List.of().equals(ReflectionUtils.invokeMethod(values, source, name));
  }

  private Set<String> namesIn(PropertySource<?> source) {
    List<String> listed = listed(source);
    if (listed != null) {
      return new LinkedHashSet<>(listed);
    }
    Set<String> names = new LinkedHashSet<>();
    // The random source answers to every name under "random.", and is there for placeholders.
    for (Schema schema : source.getName().equals("random") ? List.<Schema>of() : schemas) {
      Set<String> own = SchemaKeys.in(name -> has(source, name), schema);
      names.addAll(own);
      Set<String> spelled = new HashSet<>(own.stream().map(Survey::loose).toList());
      // Only the other sources can tell the keys of a map.
      highestFirst.stream()
          .flatMap(other -> Stream.ofNullable(listed(other)).flatMap(List::stream))
          .filter(
              name -> schema.covers(name) && has(source, name) && spelled.add(Survey.loose(name)))
          .forEach(names::add);
    }
    return names;
  }

  private static boolean has(PropertySource<?> source, String name) {
    try {
      return source.getProperty(name) != null;
    } catch (RuntimeException e) {
      throw new ConfigException(
          SpringMessages.unreadable(name, e, Places.named(source, name).value()));
    }
  }

  private static @Nullable List<String> listed(PropertySource<?> source) {
    try {
      return source instanceof EnumerablePropertySource<?> listing
          ? List.of(listing.getPropertyNames())
          : null;
    } catch (UnsupportedOperationException cannotList) {
      return null;
    }
  }

  /**
   * What {@code setEnvironmentPrefix} gave. Spring Boot 3 and 4 declare the getter in different
   * types.
   */
  private static String variablePrefix(PropertySource<?> source) {
    Method getter = ReflectionUtils.findMethod(source.getClass(), "getPrefix");
    if (getter == null || !Places.holdsVariables(source)) {
      return "";
    }
    ReflectionUtils.makeAccessible(getter);
    return ReflectionUtils.invokeMethod(getter, source) instanceof String prefix
            && !prefix.isEmpty()
        ? prefix.replaceAll("[-.]", "_") + "_"
        : "";
  }
}
