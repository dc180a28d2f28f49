package dev.lamina.microprofile;

import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigValue;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * Says what a source's text comes to. The value that wins is the {@code Config}'s own, so that its
 * interceptors have their say. It resolves no other, though a list may need those too.
 */
final class Values {
  /** What the {@code Config} makes of one source's value for a name. */
  enum Standing {
    WINS,
    OVERRIDDEN,
    /** It lies higher than the value that wins, or is a default that another source repeats. */
    IGNORED
  }

  private final Config config;
  private final boolean expressions;
  private final Map<String, String> dashed = new HashMap<>();

  Values(Config config) {
    this.config = config;
    this.expressions =
        config.getOptionalValue(Config.PROPERTY_EXPRESSIONS_ENABLED, Boolean.class).orElse(true);
    for (String name : config.getPropertyNames()) {
      if (name.contains("-")) {
        dashed.put(asVariable(name), name);
      }
    }
  }

  /** A variable cannot say which of its underscores are dashes, but another source's key may. */
  String withDashes(String name) {
    return dashed.getOrDefault(asVariable(name), name);
  }

  private static String asVariable(String name) {
    return name.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT);
  }

  Standing standing(String name, String text, ConfigSource source) {
    // Frameworks keep their defaults, some with wildcards, and copies of files, below all else.
    boolean defaults = source.getOrdinal() <= 0;
    if (defaults && name.contains("*")) {
      return Standing.IGNORED;
    }
    ConfigValue winner = lookUp(name);
    if (winner == null || winner.getSourceName() == null) {
      return Standing.WINS;
    } else if (winner.getSourceName().equals(source.getName())) {
      return text.equals(winner.getRawValue()) ? Standing.WINS : Standing.OVERRIDDEN;
    }
    return defaults || winner.getSourceOrdinal() < source.getOrdinal()
        ? Standing.IGNORED
        : Standing.OVERRIDDEN;
  }

  void write(String name, String text, Standing standing, SourceInfo place, LayerWriter out) {
    Expression expression = new Expression(this::textOf);
    String own = expressions ? expression.expand(text) : text;
    ConfigValue winner = standing == Standing.WINS ? lookUp(name) : null;
    String value = winner != null && winner.getValue() != null ? winner.getValue() : own;
    if (value == null && standing == Standing.WINS) {
      out.invalid(MicroProfileMessages.unresolved(name, expression.missing(), place));
    } else if (value == null) {
      // That is no fault unless a list keeps the value.
      out.dialect(
          (type, ignored) -> {
            throw new IllegalArgumentException(
                MicroProfileMessages.resolvable(expression.missing()));
          });
      out.text(text, place);
      out.dialect((type, plain) -> plain);
    } else if (value.isEmpty()) {
      out.unset(place);
    } else if (isLocked(name)
        || expression.names().stream().anyMatch(this::isLocked)
        || expression.isEncrypted()) {
      out.secret(value, place);
    } else {
      out.expanded(value, expression.names(), place);
    }
  }

  /** The text that an expression finds under a name, before its own expressions are resolved. */
  private @Nullable String textOf(String name) {
    ConfigValue value = lookUp(name);
    if (value != null) {
      return value.getRawValue() != null ? value.getRawValue() : value.getValue();
    }
    for (ConfigSource source : config.getConfigSources()) {
      String text = source.getValue(name);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  /** Null if the name is locked, or its expressions have a fault. */
  private @Nullable ConfigValue lookUp(String name) {
    try {
      return config.getConfigValue(name);
    } catch (SecurityException | IllegalArgumentException | NoSuchElementException e) {
      return null;
    }
  }

  /** SmallRye refuses to look up the keys that it has been told are secret. */
  private boolean isLocked(String name) {
    try {
      config.getConfigValue(name);
      return false;
    } catch (SecurityException | IllegalArgumentException | NoSuchElementException e) {
      return e instanceof SecurityException;
    }
  }
}
