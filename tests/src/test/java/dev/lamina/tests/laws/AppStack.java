package dev.lamina.tests.laws;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.tests.laws.Dice.Feature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded list of layers for {@link App}, each in a syntax of its own. */
final class AppStack {
  final List<Layer> layers = new ArrayList<>();

  /** The same layers with every key under {@code app.mail}, beside keys of other programs. */
  final List<Layer> prefixed = new ArrayList<>();

  final Dice dice;
  private final StringBuilder shown = new StringBuilder();

  AppStack(long seed) {
    dice = new Dice(seed);
    shown.append("seed " + seed + (dice.placeholders ? ", with placeholders\n" : "\n"));
    Form root = AppForms.root(dice);
    // Longer than the chain of bases that an overlay keeps.
    int size = dice.oneIn(40, Feature.LONG_CHAIN) ? 11 : 2 + dice.below(3);
    for (int i = 0; i < size; i++) {
      layers.add(layer("layer" + i, root));
    }
    if (dice.oneIn(5, Feature.TYPED_LAYER)) {
      int at = dice.below(size + 1);
      show("typed, before layer" + at, "");
      layers.add(at, TypedLayers.draw("typed", dice, shown));
    }
  }

  /** A list that nothing has read yet, and that has no base to share with. */
  Layers afresh(List<Layer> some) {
    Layers list = Layers.of(some.toArray(Layer[]::new));
    return dice.placeholders ? list.withPlaceholders(AppForms.VARIABLES) : list;
  }

  Layers afresh() {
    return afresh(layers);
  }

  private Layer layer(String name, Form root) {
    Draft draft = root.draw(dice);
    return switch (dice.below(8)) {
      case 0 -> {
        Map<String, String> variables = FlatSyntax.variables("APP", draft, dice);
        show("environment", variables + "\n");
        Map<String, String> moved = new HashMap<>(Map.of("APP", "other", "APP_TITLE", "other"));
        variables.forEach(
            (variable, value) -> moved.put(variable.replaceFirst("APP_", "APP_MAIL_"), value));
        prefixed.add(Layer.env("", moved));
        yield Layer.env("APP", variables);
      }
      case 1 -> {
        List<String> words = FlatSyntax.arguments(draft, dice);
        show("arguments", words + "\n");
        prefixed.add(
            Layer.args(
                words.stream()
                    .map(word -> word.replaceFirst("^--", "--app.mail."))
                    .toArray(String[]::new)));
        yield Layer.args(words.toArray(String[]::new));
      }
      case 2 -> parse(name + ".properties", FlatSyntax.properties(draft, dice), Format.PROPERTIES);
      default -> {
        dice.used.add(Feature.YAML);
        YamlSyntax yaml = new YamlSyntax(dice);
        String text = yaml.document(draft);
        if (dice.oneIn(6, Feature.DOCUMENTS)) {
          text += "---\n" + yaml.document(root.draw(dice));
        }
        yield parse(name + ".yaml", text, Format.YAML);
      }
    };
  }

  private Layer parse(String name, String text, Format format) {
    show(name, text);
    String moved =
        format == Format.PROPERTIES
            ? text.replaceAll("(?m)^(?=.)", "app.mail.") + "app=other\ntitle=other"
            : Stream.of(text.split("---\n", -1))
                .map(keys -> keys.isEmpty() ? "" : "title: other\napp.mail:\n" + keys.indent(2))
                .collect(Collectors.joining("---\n"));
    prefixed.add(Layer.parse(name, moved, format));
    return Layer.parse(name, text, format);
  }

  private void show(String name, String text) {
    shown.append("# ").append(name).append('\n').append(text);
  }

  @Override
  public String toString() {
    return shown.toString();
  }
}
