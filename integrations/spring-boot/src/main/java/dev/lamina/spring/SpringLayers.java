package dev.lamina.spring;

import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Writes settings as layers. */
final class SpringLayers {
  private final LayerWriter out;
  private final Setting setting;
  private final boolean secret;

  private SpringLayers(LayerWriter out, Setting setting, boolean secret) {
    this.out = out;
    this.setting = setting;
    this.secret = secret;
  }

  static Layers write(List<Sources.Source> sources, Survey survey) {
    return Layers.of(
        sources.stream()
            .map(source -> Layer.write(source.name(), out -> write(source, survey, out)))
            .toArray(Layer[]::new));
  }

  private static void write(Sources.Source source, Survey survey, LayerWriter out) {
    out.dialect(SpringUnits::respell);
    for (Setting setting : source.settings()) {
      if (survey.isBlankSection(setting) || isCondition(setting)) {
        continue;
      }
      if (setting.value() == Setting.Bare.FLAG) {
        // As an argument, empty text is refused for a number or boolean, and does not unset it.
        out.property(setting.name(), setting.places().key());
      } else {
        out.relaxed(setting.name(), setting.places().key());
      }
      Diagnostic fault = setting.fault();
      if (fault != null && survey.isInUse(setting)) {
        out.invalid(survey.isSecret(setting) ? SpringMessages.ofSecret(fault, setting) : fault);
      } else {
        new SpringLayers(out, setting, survey.isSecret(setting)).value(setting.value());
      }
    }
  }

  /** Spring has found that it holds. Lamina, which knows no profile here, would drop the layer. */
  private static boolean isCondition(Setting setting) {
    return Survey.loose(setting.name()).matches("springconfigactivate.*|springprofiles\\d*");
  }

  /** A source that was built in code may hold any object. */
  private void value(@Nullable Object value) {
    SourceInfo place = setting.places().value();
    if (value == null) {
      out.unset(place);
    } else if (value == Setting.Bare.FLAG) {
      out.text("", place);
    } else if (value instanceof Map<?, ?> map) {
      out.beginMap(place);
      map.forEach(
          (key, inner) -> {
            out.key(String.valueOf(key), place);
            value(inner);
          });
      out.end();
    } else if (value instanceof Collection<?> items) {
      out.beginList(place);
      items.forEach(this::value);
      out.end();
    } else if (value instanceof char[] chars) {
      value(new String(chars));
    } else if (value.getClass().isArray()) {
      value(Arrays.asList(ObjectUtils.toObjectArray(value)));
    } else if (secret) {
      out.secret(value.toString(), place);
    } else if (value instanceof Boolean flag) {
      out.bool(flag, place);
    } else if (value instanceof Number) {
      out.number(value.toString(), place);
    } else {
      out.expanded(
          value instanceof Enum<?> constant ? constant.name() : value.toString(),
          setting.names(),
          place);
    }
  }
}
