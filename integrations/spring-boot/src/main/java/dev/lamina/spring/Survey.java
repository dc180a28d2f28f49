package dev.lamina.spring;

import dev.lamina.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.Origin;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the schemas make of a draft of the layers. Spring resolves placeholders before any schema
 * has spoken, so only this can tell which values were built from a secret, and which faults matter.
 */
final class Survey {
  private static final String MASK = "******";

  /** These hold other properties whole, secrets included. */
  private static final List<String> CONTAINERS =
      List.of("spring.application.json", "sun.java.command");

  private final List<Setting> settings;
  private final Set<Setting> inUse = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Setting> blankSections = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> secretNames = new HashSet<>();

  private Survey(List<Setting> settings) {
    this.settings = settings;
    CONTAINERS.forEach(name -> secretNames.add(loose(name)));
  }

  static Survey of(List<Sources.Source> sources, List<Schema> schemas) {
    Survey survey =
        new Survey(sources.stream().flatMap(source -> source.settings().stream()).toList());
    Layers whole = SpringLayers.write(sources, survey);
    schemas.forEach(schema -> survey.findBlankSections(schema, whole));
    Layers draft = survey.blankSections.isEmpty() ? whole : SpringLayers.write(sources, survey);
    schemas.forEach(schema -> survey.visit(schema.binder().view(draft)));
    return survey;
  }

  /**
   * Spring gives empty text for a YAML key with nothing under it, and its binder passes over that.
   */
  private void findBlankSections(Schema schema, Layers draft) {
    List<Setting> blank =
        settings.stream()
            .filter(each -> "".equals(each.value()) && schema.covers(each.name()))
            .toList();
    for (Diagnostic found :
        blank.isEmpty() ? List.<Diagnostic>of() : schema.binder().check(draft)) {
      if (found.message().startsWith(found.path() + " must be a map")) {
        blank.stream().filter(each -> each.isAt(found.source())).forEach(blankSections::add);
      }
    }
  }

  private void visit(ConfigValue value) {
    try {
      switch (value.kind()) {
        case MAP -> value.keys().forEach(key -> visit(value.get(key)));
        case LIST -> value.items().forEach(this::visit);
        case STRING, NUMBER, BOOLEAN -> visitSingle(value);
        default -> {}
      }
    } catch (ConfigException reportedByTheCheck) {
      // The values beside it are still to be seen.
    }
  }

  private void visitSingle(ConfigValue value) {
    Origin origin = value.origin();
    at(origin).forEach(inUse::add);
    if (value.asString().equals(MASK)) {
      secretNames.add(loose(value.path()));
      Stream.concat(Stream.of(origin), origin.overridden().stream())
          .flatMap(this::at)
          .forEach(this::addSecret);
    }
  }

  private Stream<Setting> at(Origin origin) {
    SourceInfo place = origin.source();
    return settings.stream().filter(setting -> setting.isAt(place));
  }

  /** A key that goes into a secret counts only if it is all of it: a host in a URL is no secret. */
  private void addSecret(Setting secret) {
    secretNames.add(loose(secret.name()));
    boolean whole = secret.written().matches("(?s)\\$\\{(?:[^}]*|[^}]*\\$\\{.*)}");
    for (String name : secret.names()) {
      if (whole || name.equals(name.toUpperCase(Locale.ROOT))) {
        secretNames.add(loose(name));
      }
    }
  }

  /** What all of Spring's spellings of a name have in common. */
  static String loose(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  boolean isInUse(Setting setting) {
    return inUse.contains(setting);
  }

  boolean isBlankSection(Setting setting) {
    return blankSections.contains(setting);
  }

  /** Whether a value is a secret, goes into one, or was built from one. */
  boolean isSecret(Setting setting) {
    return isSecret(setting.name()) || setting.names().stream().anyMatch(this::isSecret);
  }

  private boolean isSecret(String name) {
    return secretNames.contains(loose(name));
  }

  /** What no snippet may show. A placeholder that only names a secret may be shown. */
  List<SourceInfo> secretPlaces() {
    return settings.stream()
        .filter(each -> isSecret(each.name()) || hasSecretFallback(each))
        .map(each -> each.places().value())
        .toList();
  }

  private boolean hasSecretFallback(Setting setting) {
    return setting.names().stream()
        .anyMatch(name -> isSecret(name) && setting.written().contains(name + ":"));
  }
}
