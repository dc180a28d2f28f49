package dev.lamina.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** Random texts, valid and not, must read as they do in Jackson and in the JDK. */
class DifferentialTest {
  private final Random random = new Random(2);

  @Test
  void jsonReadsAsInJackson() {
    int compared = 0;
    for (int run = 0; run < 3000; run++) {
      StringBuilder text = new StringBuilder(object(3));
      if (run % 2 == 1) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            pick("", ",", "0", "-", ".", "e", "\"", "\\", "]", "/", "\n"));
      }
      compared += JsonTarget.compare(text.toString()) ? 1 : 0;
    }
    assertThat(compared).isBetween(1500, 2500);
  }

  @Test
  void propertiesReadAsInTheJdk() throws IOException {
    int compared = 0;
    for (int run = 0; run < 10_000; run++) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(20); i > 0; i--) {
        text.append(
            pick(
                "a", "b.c", "n", "😀", "=", ":", " ", "\t", "\f", "\n", "\r", "\r\n", "\\", "\\\n",
                "\\\r\n", "\\\\", "#", "!", "\\u00e9", "\\u00", "41"));
      }
      compared += PropertiesTarget.compare(text.toString()) ? 1 : 0;
    }
    assertThat(compared).isBetween(5000, 9000);
  }

  private String object(int depth) {
    StringJoiner members = new StringJoiner(",", "{", pick("}", ",}")).setEmptyValue("{}");
    for (int i = random.nextInt(4); i > 0; i--) {
      members.add(blank() + string("k" + i) + blank() + ":" + value(depth));
    }
    return members.toString();
  }

  private String array(int depth) {
    StringJoiner items = new StringJoiner(",", "[", pick("]", ",]")).setEmptyValue("[]");
    for (int i = random.nextInt(4); i > 0; i--) {
      items.add(value(depth));
    }
    return items.toString();
  }

  private String value(int depth) {
    String value =
        switch (random.nextInt(depth == 0 ? 3 : 5)) {
          case 0 -> string("");
          case 1 -> pick("true", "false", "null");
          case 2 ->
              pick("", "-")
                  + pick("0", "17", "123456789012345678901234567890")
                  + pick("", ".10")
                  + pick("", "e3", "E-07", "e+400");
          case 3 -> array(depth - 1);
          default -> object(depth - 1);
        };
    return blank() + value + blank();
  }

  private String string(String start) {
    StringBuilder text = new StringBuilder("\"" + start);
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(
          pick(
              "a",
              "é",
              "😀",
              "//",
              "\\n",
              "\\b\\f",
              "\\\"",
              "\\\\",
              "\\/",
              "\\ud83d\\ude00",
              "\\u00E9"));
    }
    return text + "\"";
  }

  private String blank() {
    return pick("", "", " ", "\t", "\r\n", "\r", "/* \" */", "// }\n");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
