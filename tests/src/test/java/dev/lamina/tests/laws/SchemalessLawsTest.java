package dev.lamina.tests.laws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.ConfigValue;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the resolver to a naive merge, and origins to the text, where no schema has a say. */
class SchemalessLawsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Property(tries = 1500, seed = "1")
  void theLazyViewEqualsAnEagerMerge(@ForAll long seed) throws IOException {
    RandomStack stack = new RandomStack(seed);
    assertThat(stack.all().root().toJson())
        .isEqualTo(JSON.writeValueAsString(stack.eagerlyMerged()));
  }

  @Property(tries = 1500, seed = "2")
  void flatteningARunChangesNoValueAndNoOrigin(@ForAll long seed) {
    RandomStack stack = new RandomStack(seed);
    ConfigValue flattened = stack.partlyFlattened().root();
    assertThat(flattened.toJson()).isEqualTo(stack.all().root().toJson());
    assertThat(origins(flattened)).isEqualTo(origins(stack.all().root()));
  }

  @Property(tries = 1000, seed = "6")
  void eachOriginCutsOutTheTextThatWasWritten(@ForAll long seed) {
    for (ConfigValue leaf : leaves(new RandomStack(seed).all().root())) {
      String written =
          !leaf.exists() ? "null" : leaf.asString().equals("y") ? "\"y\"" : leaf.asString();
      SourceInfo.Span span = leaf.origin().source().spans().get(0);
      Location at = span.location().orElseThrow();
      String line = span.source().text().lines().toList().get(at.line() - 1);
      assertThat(span.text()).isEqualTo(written);
      assertThat(line.substring(line.offsetByCodePoints(0, at.column() - 1))).startsWith(written);
    }
  }

  private static List<String> origins(ConfigValue root) {
    return leaves(root).stream()
        .map(leaf -> leaf.path() + " " + leaf.origin().layer() + " " + leaf.origin())
        .toList();
  }

  private static List<ConfigValue> leaves(ConfigValue value) {
    if (value.kind() != ConfigValue.Kind.MAP && value.kind() != ConfigValue.Kind.LIST) {
      return List.of(value);
    }
    return Stream.concat(value.keys().stream().map(value::get), value.items().stream())
        .flatMap(child -> leaves(child).stream())
        .toList();
  }
}
