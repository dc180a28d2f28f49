package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import dev.lamina.Layers;
import dev.lamina.diagnostic.ConfigException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Shows that the search for places changes no value, and refuses no file that is valid. */
class RandomFilesTest extends InFolder {
  private static final int FILES = 2000;

  private final Random random = new Random(1);
  private int words;

  @Test
  void aFileMeansWhatItDoesToLightbendConfigAlone() {
    variables.putAll(System.getenv());
    int valid = 0;
    for (int i = 0; i < FILES; i++) {
      String included = fields(1, false);
      // A lone CR ends a line here, on purpose.
      String text = damaged(fields(2, true)).replaceAll("\r(?!\n)", "");
      write("b.conf", included);
      Path file = write("app.conf", text);
      try {
        valid += agrees(file) ? 1 : 0;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(text + "\n-- b.conf\n" + included + "\n-- " + e, e);
      }
    }
    assertThat(valid).isBetween(FILES / 5, FILES * 4 / 5);
  }

  /** Returns whether the file is valid. */
  private boolean agrees(Path file) {
    Config expected;
    try {
      expected = ConfigFactory.parseFile(file.toFile()).resolve();
    } catch (RuntimeException | StackOverflowError invalid) {
      assertThat(catchThrowableOfType(ConfigException.class, () -> builder().file(file).build()))
          .isNotNull()
          .hasMessageNotContaining("source-failed");
      return false;
    }
    compare(expected.root(), builder().file(file).build().root());
    compare(expected.root(), Layers.of(Hocon.layer(expected)).root());
    return true;
  }

  private static void compare(ConfigValue expected, dev.lamina.ConfigValue actual) {
    if (expected instanceof ConfigObject object) {
      assertThat(actual.keys()).containsExactlyInAnyOrderElementsOf(object.keySet());
      actual.keys().forEach(key -> compare(object.get(key), actual.get(key)));
    } else if (expected instanceof ConfigList list) {
      assertThat(actual.items()).hasSameSizeAs(list);
      for (int i = 0; i < list.size(); i++) {
        compare(list.get(i), actual.get(i));
      }
    } else if (expected.unwrapped() != null) {
      assertThat(actual.asString()).isEqualTo(expected.atKey("v").getString("v"));
    }
  }

  private String damaged(String text) {
    if (random.nextInt(4) > 0) {
      return text;
    }
    int at = random.nextInt(text.length());
    return text.substring(0, at)
        + oneOf(
            "", " ", "\n", "\"", "#", "{", "}", "[", "]", ",", "$", "+", ".", "\\", "(", "\u00a0")
        + text.substring(at + random.nextInt(2));
  }

  private String fields(int depth, boolean includes) {
    return some(
        5,
        oneOf("\n", ", ", " # a = {\n", "\r\n"),
        () ->
            switch (random.nextInt(12)) {
              case 0 ->
                  includes ? oneOf("include \"b\"", "include required( \"b.conf\" )") : "e = 1";
              case 1 -> oneOf("l", "a.l") + " += " + value(0, false);
              case 2 -> depth > 0 ? path() + " { " + fields(depth - 1, includes) + " }" : "e {}";
              case 3 -> path() + " = null";
              default -> path() + oneOf(" = ", ":", " =\n ") + value(depth, includes);
            });
  }

  private String value(int depth, boolean includes) {
    return switch (random.nextInt(depth > 0 ? 10 : 7)) {
      case 0 -> substitution();
      case 1 -> substitution() + oneOf("", " ") + oneOf("x", substitution(), "[1]", "{ c = 1 }");
      case 2 ->
          oneOf(
              "1.10",
              "1e+2",
              "-1",
              "true",
              "10 seconds",
              "a/b",
              "\"\\\"}\"",
              "\"\"\"${a}\n\"\"\"\"");
      case 7 -> "[" + some(3, oneOf(",", "\n"), () -> value(depth - 1, false)) + "]";
      case 8, 9 -> "{" + fields(depth - 1, includes) + "}";
      default -> "w" + words++;
    };
  }

  private String substitution() {
    return oneOf("${", "${?", "${?", "${? ") + oneOf(path(), path(), "l", "PATH") + "}";
  }

  private String path() {
    return some(2, ".", () -> oneOf("a", "a", "b", "c", "\"b\"", "d e"));
  }

  private String some(int most, String separator, Supplier<String> part) {
    return Stream.generate(part)
        .limit(1 + random.nextInt(most))
        .collect(Collectors.joining(separator));
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
