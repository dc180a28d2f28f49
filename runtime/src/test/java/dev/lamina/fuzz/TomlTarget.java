package dev.lamina.fuzz;

import dev.lamina.TomlDocument;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.toml.RandomEdits;
import dev.lamina.internal.format.toml.TomlReader;
import dev.lamina.internal.tree.MapNode;
import java.util.List;
import java.util.Random;

/** Reads TOML, and edits what is valid. */
public final class TomlTarget {
  private static final MapNode CONTEXT =
      (MapNode)
          Checks.read("c = { a = 1, b.a = [2] }", reading -> TomlReader.read(reading, null))
              .tree()
              .root();

  private static final List<String> PATHS = List.of("a", "a.b", "b.a.c", "l[0]", "l[1].a", "t.a");

  private TomlTarget() {}

  public static void fuzzerTestOneInput(byte[] data) {
    String text = Checks.utf8(data);
    if (Checks.read(text, reading -> TomlReader.read(reading, CONTEXT)).tree() == null) {
      return;
    }
    TomlDocument document = TomlDocument.parse("app.toml", text);
    Checks.require(document.text().equals(text), "the text does not round-trip");
    Random random = new Random(text.hashCode());
    // The model of plain maps knows neither merges nor tags, whose "!" may be an escaped 21.
    if (!text.contains("<<") && !text.contains("!") && !text.contains("21")) {
      RandomEdits.editAndCheck(text, random);
      return;
    }
    String path = PATHS.get(random.nextInt(PATHS.size()));
    try {
      TomlDocument edited = random.nextBoolean() ? document.set(path, 1) : document.remove(path);
      TomlDocument.parse("app.toml", edited.text());
    } catch (ConfigException e) {
      Checks.render(e.diagnostics());
      Checks.require(
          List.of("invalid-argument", "invalid-merge").contains(e.diagnostics().get(0).code()),
          "an edit wrote broken TOML");
    }
  }
}
