package dev.lamina.internal.format.toml;

import static dev.lamina.internal.format.toml.TomlTrees.at;
import static dev.lamina.internal.format.toml.TomlTrees.entry;
import static dev.lamina.internal.format.toml.TomlTrees.error;
import static dev.lamina.internal.format.toml.TomlTrees.errors;
import static dev.lamina.internal.format.toml.TomlTrees.place;
import static dev.lamina.internal.format.toml.TomlTrees.places;
import static dev.lamina.internal.format.toml.TomlTrees.plain;
import static dev.lamina.internal.format.toml.TomlTrees.read;
import static dev.lamina.internal.format.toml.TomlTrees.show;
import static dev.lamina.internal.format.toml.TomlTrees.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tags;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables, a semicolon stands for a line break. */
class TomlMergeTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          own keys win from above | [d]; a=1; b=1; [t]; a=2; << = d | t | {a=2, b=1}
          own keys win from below | [d]; a=1; b=1; [t]; << = d; a=2 | t | {a=2, b=1}
          a later line wins | [t]; << = {a=1, b=1}; << = {a=2} | t | {a=2, b=1}
          forward and dotted | [t]; << = x."y z" # note; [x."y z"]; a=1 | t | {a=1}
          nested tables merge | [d.n]; a=1; b=1; [t]; << = d; [t.n]; b=2 | t | {n={a=1, b=2}}
          arrays are replaced | [d]; l=[1]; [[d.m]]; [t]; << = d; l=[2]; m=[] | t | {l=[2], m=[]}
          the source is unchanged | [d.n]; a=1; [t]; << = d; n.b=2 | d | {n={a=1}}
          array tables | [d]; a=1; [[t]]; << = d; [[t]]; b=2 | t | [{a=1}, {b=2}]
          inline tables | t=[{<< = d, b=2}, {<<=d}]; [d]; a=1 | t | [{a=1, b=2}, {a=1}]
          inside an inline source | [d]; a=1; [t]; << = {<< = d, b=2} | t | {a=1, b=2}
          the root | << = d; [d]; a=1 | a | 1
          chains | [t]; << = b; [b]; << = a; y=2; [a]; x=1 | t | {x=1, y=2}
          a diamond | [a]; x=1; [b]; << = a; [c]; << = a; [t]; << = b; << = c | t | {x=1}
          a quoted key is plain | [t]; "<<" = 1 | t | {<<=1}
          bare names skip globals | [globals.d]; a=1; [d]; a=2; [t]; << = d | t | {a=2}
          globals come first | [globals.d]; a=1; [d]; a=2; [t]; << = @{d} | t | {a=1}
          then the root | [globals.d.x]; [d.e]; a=2; [t]; << = @{ d.e } | t | {a=2}
          enclosing first | [globals.d]; a=1; [p]; d={a=2}; t={<< = %{d}} | p.t | {a=2}
          then global | [d]; a=3; [globals.d]; a=1; [p]; t={<< = %{d}} | p.t | {a=1}
          the section itself | [p]; << = %{d}; d.a=1 | p | {a=1, d={a=1}}
          a sibling section | [p.d]; a=1; [p.t]; << = %{d} | p.t | {a=1}
          its own array item | [[p]]; d.a=1; [[p]]; d.a=2; t={<< = %{d}} | p.1.t | {a=2}
          never itself | [globals.db]; a=1; [p.db]; << = %{db} | p.db | {a=1}
          an inherited name | [t]; << = p.n; [p]; << = d; [d.n]; a=1 | t | {a=1}
          a partly inherited name | [t]; << = p.n; [p]; << = d; n.b=2; [d.n]; a=1 | t | {a=1, b=2}
          inherited, in scope | [d.n]; a=1; [p]; << = d; t={<< = %{n}} | p.t | {a=1}
          no false cycle | [c.d]; << = a.b; [a]; << = c; [a.b]; x=1 | a | {d={x=1}, b={x=1}}
          nor the other way round | [a]; << = c; [a.b]; x=1; [c.d]; << = a.b | a | {d={x=1}, b={x=1}}
          """)
  void merges(String rule, String text, String path, String expected) {
    assertThat(show(text.replace("; ", "\n"), path)).as(rule).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [d]; a=1; [t]; << = d; [t.a] | a table here and a single value | [5:4, 2:1]
          [d.a]; [t]; << = d; a=[1] | an array here and a table | [4:1, 1:4]
          [t]; << = {a=1}; << = {a={}}; a={} | a table here and a single value | [3:7, 2:7]
          d=1; [t]; << = d | "d" is a single value | [3:6, 1:3]
          [[d]]; [t]; << = d | "d" is an array | [3:6, 1:1]
          [t]; << = nope | no table "nope" in this file | [2:6, 1:2]
          d=1; [t]; << = d.e | no table "d.e" | [3:6, 2:2]
          [t]; << = @{nope} | in [globals] | [2:6, 1:2]
          [t]; << = ${t} | in the context | [2:6, 1:2]
          [a]; << = b; [b]; << = a | cycle | [4:6, 2:6]
          [a]; << = a | cycle | [2:6, 1:2]
          [a.b]; << = a | cycle | [2:6, 1:2]
          [a]; l=[{<< = a}] | cycle | [2:10, 1:2]
          [a]; << = {<< = a} | cycle | [2:6, 2:12]
          [a]; << = c; [a.b]; [c.b]; y=1; [c.d]; << = a.b | cycle | [7:6, 2:6]
          """)
  void errorsShowBothPlaces(String text, String message, String places) {
    Diagnostic error = error(text.replace("; ", "\n"));
    assertThat(error.code()).isEqualTo("invalid-merge");
    assertThat(error.message()).contains(message);
    assertThat(places(error)).hasToString(places);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<<",
        "<< =",
        "<< = [a]",
        "<< = @a",
        "<< = @{a",
        "<< = ${}",
        "<< = a b",
        "a.<< = b"
      })
  void refusesBrokenLines(String text) {
    assertThat(error(text).code()).isEqualTo("syntax");
  }

  @Test
  void suggestsANameForEachUnknownOne() {
    assertThat(errors("[default]\n[globals.base]\n[a]\n<< = defualt\n<< = @{bsae}"))
        .flatExtracting(Diagnostic::details)
        .containsExactly("did you mean \"default\"?", "did you mean \"base\"?");
  }

  @Test
  void inheritsTheVeryNodesThatWereWritten() {
    MapNode root = read("[d]\na = 1\nn.x = 1\n[t]\n<< = d");
    assertThat(entry(root, "t.a")).isSameAs(entry(root, "d.a"));
    assertThat(at(root, "t.n")).isSameAs(at(root, "d.n"));
    assertThat(place(at(root, "t.a").source())).isEqualTo("2:5");
    assertThat(place(at(root, "t").source())).isEqualTo("4:1");
  }

  @Test
  void theAppSuppliesTheContext() {
    MapNode context = read("[ci.linux]\na = 1\nb = 1");
    Node root = tree("[t]\nb = 2\n<< = ${ci.linux}", Bounds.DEFAULT, context).root();
    assertThat(plain(root)).hasToString("{t={a=1, b=2}}");
    assertThat(at(root, "t.a")).isSameAs(at(context, "ci.linux.a"));
  }

  @Test
  void keysKeepTheirTagsButASourceKeepsItsOwnMergeTag() {
    MapNode root =
        read(
            "['p!path'.'d!prefer']\n'l!prefer' = []\nf = 'x'\n'n!prefer'.a = 1\n[t]\n<< = p.d\nn.b = 2");
    assertThat(at(root, "t").tags()).isEqualTo(Tags.NONE);
    assertThat(at(root, "t.l").tags().merge()).isEqualTo(Tags.Merge.PREFER);
    assertThat(at(root, "t.n").tags().merge()).isEqualTo(Tags.Merge.PREFER);
    assertThat(at(root, "t.f").tags().interpretation()).isEqualTo(Interpretation.PATH);
    assertThat(at(root, "t.n.b").tags()).isEqualTo(Tags.NONE);
  }

  @Test
  void sourcesAndTheirHoldersAreTemplates() {
    MapNode root =
        read(
            "[globals]\nx = 1\n[globals.g]\n[only.a]\n[mixed.a]\n[mixed.b]\n[t]\n<< = @{g}\n<< = only.a\n<< = mixed.a");
    assertThat(List.of("globals", "globals.g", "only", "only.a", "mixed.a"))
        .extracting(path -> entry(root, path).syntax())
        .containsOnly(Entry.Syntax.TEMPLATE);
    assertThat(List.of("mixed", "mixed.b", "t"))
        .extracting(path -> entry(root, path).syntax())
        .containsOnly(Entry.Syntax.NESTED);
    assertThat(entry(read("[globals.g]\n[d]\n[t]\n<< = d"), "globals").syntax())
        .isEqualTo(Entry.Syntax.NESTED);
  }
}
