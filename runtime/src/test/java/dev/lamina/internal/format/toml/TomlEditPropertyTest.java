package dev.lamina.internal.format.toml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.TomlDocument;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TomlEditPropertyTest {
  private static final String AWKWARD =
      """
      # top
      title = 'x' # note
      a.b.c = 1
        other = '''
      # not a comment'''
      a . b . d = [ 1 , [2, 3,], { e.f = 1, g = {}, e.h = 2 } ]
      tall = [ # open
        1, # one
        2
        , 3, 4,
        { x = 1,
          y.z = 2 # why
        } # last
      ]

      # about x.y
      [x.y.z]
      k = []
      [[list]]
      n.m = 1
      [between]
      [list.sub]
      [[list.deep.er]]
      [[list]]
      [x]
      y.w = 1979-05-27 07:32:00""";

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void anEditChangesOnlyWhatItNames(String lineEnd) {
    Random random = new Random(lineEnd.hashCode());
    for (int run = 0; run < 200; run++) {
      String text = AWKWARD.replace("\n", lineEnd);
      for (int edit = 0; edit < 5; edit++) {
        text = RandomEdits.editAndCheck(text, random);
        assertThat(text.replace(lineEnd, "")).doesNotContain("\r", "\n");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\n",
        " ",
        "# c",
        "a = 1",
        "a = 1\n\n",
        "[t]",
        "\n[t]\n",
        "#:schema x\n# c\n[t]\n",
        "# c\r\na = 1\nb = 2\n",
        "# c\n\n\n  [[t]]\r\n",
        "a = 1\r",
        AWKWARD
      })
  void removingANewKeyGivesBackTheSameText(String text) {
    assertRemovalUndoesAddition(text);
  }

  static void assertRemovalUndoesAddition(String text) {
    TomlDocument document = TomlDocument.parse("f", text);
    for (Object value : List.of(1, "a\nb", List.of(1, 2), Map.of("k", Map.of("l", 1)))) {
      for (String path : List.of("fresh", "fresh.inner")) {
        assertThat(document.set(path, value).remove("fresh").text()).isEqualTo(text);
      }
    }
  }
}
