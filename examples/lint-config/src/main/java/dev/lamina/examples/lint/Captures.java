package dev.lamina.examples.lint;

import com.github.mustachejava.Code;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import com.github.mustachejava.MustacheException;
import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Fills the Mustache variables of a rule with what a selector captured. */
record Captures(Map<String, String> byName) {
  /** A rule with its value, options and reason filled in. What yields nothing is left out. */
  ConfigValue fill(ConfigValue rule) {
    return Layers.of(Layer.of("filled", entries(rule))).root();
  }

  /** Text without variables is unchanged. Text none of whose variables is captured is empty. */
  Optional<String> fill(String text) {
    Mustache template = new Templates().compile(new StringReader(text), "text");
    List<String> variables = variables(template).toList();
    if (variables.isEmpty()) {
      return Optional.of(text);
    }
    return variables.stream().anyMatch(byName::containsKey)
        ? Optional.of(template.execute(new StringWriter(), byName).toString())
        : Optional.empty();
  }

  private Optional<?> value(ConfigValue value) {
    return switch (value.kind()) {
      case STRING -> text(value);
      case NUMBER -> Optional.of(number(value));
      case BOOLEAN -> Optional.of(value.asBoolean());
      case MAP -> Optional.of(entries(value));
      case LIST -> {
        List<?> items = value.items().stream().flatMap(item -> value(item).stream()).toList();
        yield items.isEmpty() && !value.items().isEmpty() ? Optional.empty() : Optional.of(items);
      }
      case MISSING, NULL -> Optional.empty();
    };
  }

  /** JSON quotes the numbers that are not finite. */
  private static Number number(ConfigValue value) {
    return value.toJson().startsWith("\"") ? value.asDouble() : new BigDecimal(value.toJson());
  }

  private Map<String, Object> entries(ConfigValue map) {
    Map<String, Object> filled = new LinkedHashMap<>();
    map.keys().forEach(key -> value(map.get(key)).ifPresent(value -> filled.put(key, value)));
    return filled;
  }

  private Optional<String> text(ConfigValue text) {
    try {
      return fill(text.asString());
    } catch (MustacheException e) {
      throw new ConfigException(
          Diagnostic.error(
                  "invalid-template", text.path() + " is no valid template", text.origin().source())
              .withDetail(String.valueOf(e.getMessage())));
    }
  }

  private static Stream<String> variables(Code parent) {
    return Stream.ofNullable(parent.getCodes())
        .flatMap(Stream::of)
        .flatMap(code -> Stream.concat(Stream.ofNullable(code.getName()), variables(code)))
        .filter(name -> !name.isEmpty());
  }

  private static final class Templates extends DefaultMustacheFactory {
    /** There are no partials: a rule must not read files. */
    Templates() {
      super(partial -> null);
    }

    /**
     * To this library a tag that starts with a dollar opens a block, unless a space comes first.
     */
    @Override
    public String translate(String tag) {
      return tag.startsWith("$") ? " " + tag : tag;
    }

    /** The result is no HTML, so nothing is escaped. */
    @Override
    public void encode(String value, Writer writer) {
      try {
        writer.write(value);
      } catch (IOException e) {
        throw new MustacheException(e);
      }
    }
  }
}
