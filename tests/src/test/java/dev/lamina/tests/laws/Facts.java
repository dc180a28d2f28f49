package dev.lamina.tests.laws;

import dev.lamina.ConfigValue;
import dev.lamina.Origin;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * All that can be read from a configuration, its mirror or a view, by path. It finds getters by
 * reflection, so a new key in the schema needs nothing here.
 */
final class Facts {
  /** A read that threw. */
  record Failure(List<Fault> errors) {
    Failure(ConfigException thrown) {
      this(Fault.all(thrown.diagnostics()));
    }
  }

  /** A diagnostic as people see it. */
  record Fault(Diagnostic.Severity severity, String code, String text) {
    /** A missing value lists the layers searched, and there a flattened one is named "a + b". */
    static List<Fault> all(List<Diagnostic> diagnostics) {
      return diagnostics.stream()
          .map(each -> new Fault(each.severity(), each.code(), each.render().replace(" + ", ", ")))
          .toList();
    }
  }

  /** An origin with all that it tells, which is more than its own equality compares. */
  record Where(Origin origin, SourceInfo source, List<Origin> overridden) {
    Where(Origin origin) {
      this(origin, origin.source(), origin.overridden());
    }
  }

  /** A value in a view. Its content is its text, its keys or its size. */
  record Seen(ConfigValue.Kind kind, Object content, Optional<Where> where) {}

  private static final Set<String> NOT_KEYS = Set.of("toString", "hashCode");
  private static final ClassValue<List<Method>> GETTERS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredMethods())
              .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
              .filter(method -> method.getParameterCount() == 0)
              .filter(method -> !NOT_KEYS.contains(method.getName()) && method.trySetAccessible())
              .sorted(Comparator.comparing(Method::getName))
              .toList();
        }
      };

  private final Map<String, Object> facts = new LinkedHashMap<>();
  private final BooleanSupplier calls;

  private Facts(BooleanSupplier calls) {
    this.calls = calls;
  }

  static Map<String, Object> of(Object root) {
    return some(root, () -> true);
  }

  /** Asks before it calls each getter. */
  static Map<String, Object> some(Object root, BooleanSupplier calls) {
    Facts reader = new Facts(calls);
    reader.read("", root);
    return reader.facts;
  }

  static List<Fault> errors(Map<String, Object> facts) {
    return facts.values().stream()
        .filter(Failure.class::isInstance)
        .flatMap(failure -> ((Failure) failure).errors().stream())
        .toList();
  }

  private void read(String path, Object value) {
    if (value instanceof Origin origin) {
      facts.put(path, new Where(origin));
    } else if (value instanceof ConfigValue view) {
      readView(path, view);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(inner -> read(path, inner));
    } else if (value instanceof Iterable<?> items) {
      int index = 0;
      for (Object item : items) {
        read(path + "[" + index++ + "]", item);
      }
    } else if (value instanceof Map<?, ?> map) {
      facts.put(path, List.copyOf(map.keySet()));
      map.forEach((key, inner) -> read(path + "." + key, inner));
    } else if (value instanceof Enum<?> || value.getClass().getName().startsWith("java.")) {
      facts.put(path, value);
    } else {
      facts.put(path, value.getClass());
      readGetters(path, value);
    }
  }

  private void readGetters(String path, Object section) {
    for (Method getter : GETTERS.get(section.getClass())) {
      String inner = path + "." + getter.getName();
      try {
        if (calls.getAsBoolean()) {
          read(inner, getter.invoke(section));
        }
      } catch (InvocationTargetException e) {
        if (!(e.getCause() instanceof ConfigException failure)) {
          throw new AssertionError(inner + " threw", e.getCause());
        }
        facts.put(inner, new Failure(failure));
      } catch (IllegalAccessException e) {
        throw new LinkageError(inner, e);
      }
    }
  }

  private void readView(String path, ConfigValue view) {
    try {
      ConfigValue.Kind kind = view.kind();
      Object content =
          switch (kind) {
            case MAP -> view.keys();
            case LIST -> view.items().size();
            case NULL, MISSING -> "";
            case STRING, NUMBER, BOOLEAN -> view.asString();
          };
      // A root may have no layer that writes it.
      Optional<Where> where =
          path.isEmpty() ? Optional.empty() : Optional.of(new Where(view.origin()));
      facts.put(path, new Seen(kind, content, where));
      view.keys().forEach(key -> readView(path + "." + key, view.get(key)));
      read(path, view.items());
    } catch (ConfigException e) {
      facts.put(path, new Failure(e));
    }
  }
}
