package dev.lamina.spring;

import dev.lamina.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.PropertyPlaceholderHelper;

/** Has Spring resolve a value's placeholders as its own binder does, and notes what they name. */
final class Placeholders {
  private static final PropertyPlaceholderHelper SPRING =
      new PropertyPlaceholderHelper("${", "}", ":", '\\', false);

  private final PropertySources sources;
  private final List<String> names = new ArrayList<>();
  private @Nullable String missing;

  private Placeholders(PropertySources sources) {
    this.sources = sources;
  }

  /** Only a string is resolved, so the text of a file in a config tree stays as it is. */
  static Setting resolve(String name, Object value, Places.Pair places, PropertySources sources) {
    if (!(value instanceof String text)) {
      return new Setting(name, places, value, "", List.of(), null);
    }
    Placeholders run = new Placeholders(sources);
    Diagnostic fault;
    try {
      String resolved = SPRING.replacePlaceholders(text, run::lookUp);
      return new Setting(name, places, resolved, text, run.names, null);
    } catch (PlaceholderResolutionException e) {
      fault =
          run.missing == null
              ? SpringMessages.cyclic(name, places.value())
              : SpringMessages.unresolved(name, run.missing, places.value());
    } catch (RuntimeException e) {
      fault = SpringMessages.unreadable(name, e, places.value());
    }
    return new Setting(name, places, text, text, run.names, fault);
  }

  private @Nullable String lookUp(String placeholder) {
    // Spring first tries a name together with its fallback.
    String name = placeholder.split(":", 2)[0];
    names.add(name);
    for (PropertySource<?> source : sources) {
      Object value = source.getProperty(placeholder);
      if (value != null) {
        missing = null;
        return String.valueOf(value);
      }
    }
    missing = name;
    return null;
  }
}
