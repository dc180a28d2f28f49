package dev.lamina.hocon;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.spi.LayerWriter;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Writes Lightbend Config's resolved values into a layer, each at its place. */
final class ValueWriter {
  private final LayerWriter out;
  private final Function<ConfigOrigin, Optional<FileSpan>> lines;

  /** The lines stand in for any place that is not known. */
  ValueWriter(LayerWriter out, Function<ConfigOrigin, Optional<FileSpan>> lines) {
    this.out = out;
    this.lines = lines;
    out.dialect(HoconUnits.DIALECT);
  }

  void entries(ConfigObject object, Places places) {
    Set<String> names = new LinkedHashSet<>(places.keys().keySet());
    names.retainAll(object.keySet());
    names.addAll(new TreeSet<>(object.keySet()));
    for (String name : names) {
      ConfigValue value = Objects.requireNonNull(object.get(name));
      Places.Key key = places.keys().get(name);
      if (key == null) {
        Places line = lineOf(value, places);
        key = new Places.Key(line.place(), line, false);
      }
      // What the file only adds to lies in lower layers, whatever the schema would do with them.
      boolean appends = key.appends() && value instanceof ConfigList && !name.contains("!");
      out.key(appends ? name + "!concat" : name, key.place());
      write(value, key.value());
    }
  }

  private void write(ConfigValue value, Places places) {
    SourceInfo place = places.place();
    switch (value.valueType()) {
      case OBJECT -> {
        out.beginMap(place);
        entries((ConfigObject) value, places);
        out.end();
      }
      case LIST -> {
        ConfigList list = (ConfigList) value;
        boolean known = list.size() == places.items().size();
        out.beginList(place);
        for (int i = 0; i < list.size(); i++) {
          write(list.get(i), known ? places.items().get(i) : lineOf(list.get(i), places));
        }
        out.end();
      }
      // A getter of strings is the only way to a number's own text.
      case NUMBER -> out.number(value.atKey("number").getString("number"), place);
      case BOOLEAN -> out.bool((Boolean) value.unwrapped(), place);
      case STRING -> out.expanded((String) value.unwrapped(), places.names(), place);
      case NULL -> out.unset(place);
    }
  }

  private Places lineOf(ConfigValue value, Places parent) {
    return lines.apply(value.origin()).map(Places::new).orElseGet(() -> new Places(parent.place()));
  }
}
