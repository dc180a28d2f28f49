package dev.lamina.examples.lint;

import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerWriter;
import java.util.List;

/**
 * Makes {@code {value: false, severity: warning}} plain false. {@code resetOn} discards what lies
 * below a false but not what stands beside it, so one more layer says false again, from the same
 * place.
 */
final class PlainFalse {
  private PlainFalse() {}

  static Layers enforce(Layers layers) {
    ConfigValue view = LintConfigBinder.binder().view(layers);
    return layers.with(
        Layer.write(
            "rules that are off",
            out -> {
              repeat(view, "rules", out);
              for (String list : List.of("nodeRules", "childNodeRules")) {
                // Without the tag, these rules would replace all those of the node rule.
                view.get(list)
                    .items()
                    .forEach(item -> repeat(item, item.path() + ".rules!concat", out));
              }
            }));
  }

  private static void repeat(ConfigValue owner, String path, LayerWriter out) {
    ConfigValue rules = owner.get("rules");
    List<String> off = rules.keys().stream().filter(name -> isOff(rules.get(name))).toList();
    if (off.isEmpty()) {
      return;
    }
    // As in an argument, an index changes the inherited item. As in a file, it would add one.
    SourceInfo start = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.ARGUMENT, path);
    out.property(path, start).beginMap(start);
    for (String name : off) {
      SourceInfo place = place(rules.get(name));
      out.key(name, place).bool(false, place);
    }
    out.end();
  }

  private static boolean isOff(ConfigValue rule) {
    return rule.keys().size() > 1 && rule.get("value").toJson().equals("false");
  }

  private static SourceInfo place(ConfigValue rule) {
    return rule.get("value").origin().source();
  }
}
