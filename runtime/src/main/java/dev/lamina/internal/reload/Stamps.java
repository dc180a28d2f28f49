package dev.lamina.internal.reload;

import dev.lamina.internal.tree.Bounds;
import java.util.LinkedHashMap;
import java.util.Map;

/** How some files looked at one moment. */
record Stamps(Map<Watch, Stamp> all) {
  static final Stamps NONE = new Stamps(Map.of());

  /** How the same files look now. */
  Stamps again(Bounds bounds) {
    Map<Watch, Stamp> now = new LinkedHashMap<>();
    all.forEach((watch, stamp) -> now.put(watch, watch.stamp(stamp, bounds)));
    return new Stamps(now);
  }

  /** Whether each file that the other has would read the same here. */
  boolean sameContentAs(Stamps other) {
    return other.all.entrySet().stream()
        .allMatch(
            entry -> {
              Stamp own = all.get(entry.getKey());
              return own != null && own.content().equals(entry.getValue().content());
            });
  }

  /** Whether each file that the other has is here too, and was not written to in between. */
  boolean includes(Stamps other) {
    return all.entrySet().containsAll(other.all.entrySet());
  }

  /** These files, and those that only the other has. */
  Stamps over(Stamps other) {
    Map<Watch, Stamp> both = new LinkedHashMap<>(other.all);
    both.putAll(all);
    return new Stamps(both);
  }
}
