package dev.lamina.internal.discovery;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.ActivationKeys;
import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes Spring's conditions out of one document, and says whether they hold. */
final class Activation {

  /** The variable by which Spring knows each platform. */
  private static final Map<String, String> PLATFORMS =
      Map.of(
          "kubernetes",
          "KUBERNETES_SERVICE_HOST",
          "heroku",
          "DYNO",
          "cloudfoundry",
          "VCAP_APPLICATION",
          "nomad",
          "NOMAD_ALLOC_ID",
          "sap",
          "HC_LANDSCAPE",
          "azureappservice",
          "WEBSITE_SITE_NAME",
          "awsecs",
          "ECS_CONTAINER_METADATA_URI_V4");

  private final List<Node> profiles = new ArrayList<>();
  private final List<Node> platforms = new ArrayList<>();

  /** The document without its conditions. */
  final MapNode rest;

  Activation(MapNode document) {
    this.rest = strip(document, "");
  }

  private MapNode strip(MapNode map, String prefix) {
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : map.entries()) {
      String key = prefix + entry.key();
      if (entry.value() instanceof MapNode inner) {
        MapNode stripped =
            "spring.config.activate.".startsWith(key + ".") ? strip(inner, key + ".") : inner;
        if (!stripped.entries().isEmpty() || inner.entries().isEmpty()) {
          kept.add(entry.withValue(stripped));
        }
      } else if (ActivationKeys.matches(key)) {
        profiles.addAll(
            entry.value() instanceof ListNode list ? list.items() : List.of(entry.value()));
      } else if (ActivationKeys.namesAPlatform(key)) {
        platforms.add(entry.value());
      } else {
        kept.add(entry);
      }
    }
    return MapNode.at(map, map.tags(), kept);
  }

  /** Of several conditions on profiles, one is enough. With no profile, "default" is active. */
  boolean holds(List<String> active, Map<String, String> variables) {
    List<Boolean> outcomes = new ArrayList<>();
    for (Node condition : profiles) {
      try {
        for (CommaList.Item item : CommaList.split(text(condition), 0)) {
          outcomes.add(
              ProfileExpression.holds(item.text(), active.isEmpty() ? List.of("default") : active));
        }
      } catch (IllegalArgumentException e) {
        throw new ConfigException(DiscoveryMessages.invalidProfileExpression(condition));
      }
    }
    return (outcomes.isEmpty() || outcomes.contains(true))
        && platforms.stream().allMatch(platform -> runsOn(platform, variables));
  }

  /** An unquoted {@code !prod} is a tag to YAML, and leaves a null that says nothing. */
  private static String text(Node condition) {
    if (condition instanceof ScalarNode scalar) {
      return scalar.text();
    }
    throw new IllegalArgumentException("a condition is text");
  }

  private static boolean runsOn(Node platform, Map<String, String> variables) {
    String name =
        platform instanceof ScalarNode scalar ? KeyNames.relaxed(scalar.text().strip()) : "";
    return name.equals("none")
        ? PLATFORMS.values().stream().noneMatch(variables::containsKey)
        : PLATFORMS.containsKey(name) && variables.containsKey(PLATFORMS.get(name));
  }
}
