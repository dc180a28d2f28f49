package dev.lamina.tests.laws;

import dev.lamina.Layer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Draws a layer for {@link App} through its generated setters. */
final class TypedLayers {
  private TypedLayers() {}

  /** What it sets is appended to {@code shown}. */
  static Layer draw(String name, Dice dice, StringBuilder shown) {
    return AppBinder.layer(
        name,
        app -> {
          for (int i = dice.below(5); i >= 0; i--) {
            int setter = dice.below(14);
            int n = 1 + dice.below(4);
            String word = "w" + n;
            shown.append("setter " + setter + " with " + n + "\n");
            switch (setter) {
              case 0 -> app.title(word);
              case 1 -> app.workers(n);
              case 2 -> app.hosts(List.of(word, "a"));
              case 3 -> app.ports(List.of(n, n));
              case 4 -> app.labels(Map.of(word, word));
              case 5 -> app.codes(Map.of(n, word));
              case 6 -> app.balance(n);
              case 7 -> app.turns(List.of(word));
              case 8 -> app.server(server -> server.host(word).tls(tls -> tls.port(n)));
              case 9 -> app.pinned(server -> server.aliases(List.of()));
              case 10 -> app.proxy(server -> server.maxThreads(n));
              case 11 -> app.rules(Map.of(word, new App.Rule(word, Optional.empty())));
              case 12 -> app.stores(Map.of(word, new App.Store.Bucket(word, n)));
              default -> app.child(child -> child.pools(Set.of()).debug(true));
            }
          }
        });
  }
}
