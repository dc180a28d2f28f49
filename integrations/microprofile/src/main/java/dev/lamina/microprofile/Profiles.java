package dev.lamina.microprofile;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** The active profiles, lowest first. */
record Profiles(List<String> active) {
  /**
   * A name without its profile.
   *
   * @param rank 0 for a plain name; a higher one lies over a lower
   */
  record Key(String name, int rank, String profile) {}

  static Profiles of(Config config) {
    List<String> active = new ArrayList<>();
    try {
      // SmallRye adds parents, and Quarkus names profiles in keys of its own.
      Class<?> smallRye =
          Class.forName(
              "io.smallrye.config.SmallRyeConfig", false, config.getClass().getClassLoader());
      for (Object profile :
          (List<?>) smallRye.getMethod("getProfiles").invoke(config.unwrap(smallRye))) {
        active.add(0, profile.toString());
      }
    } catch (ReflectiveOperationException | IllegalArgumentException anotherImplementation) {
      config.getOptionalValues(Config.PROFILE, String.class).ifPresent(active::addAll);
    }
    return new Profiles(active);
  }

  /** Null for a key of a profile that is not active. One for several lies beneath one for one. */
  @Nullable Key split(String name) {
    int dot = name.indexOf('.');
    if (!name.startsWith("%") || dot < 0) {
      return new Key(name, 0, "");
    }
    List<String> named = List.of(name.substring(1, dot).split(",", -1));
    int highest = named.stream().map(String::strip).mapToInt(active::indexOf).max().orElseThrow();
    return highest < 0
        ? null
        : new Key(
            name.substring(dot + 1),
            2 * highest + (named.size() == 1 ? 2 : 1),
            active.get(highest));
  }

  /** A variable spells {@code %dev.} as {@code _DEV_}. */
  Key splitVariable(String name) {
    for (int i = active.size() - 1; i >= 0; i--) {
      String start = "_" + active.get(i).replaceAll("\\W", "_") + "_";
      if (name.regionMatches(true, 0, start, 0, start.length())) {
        return new Key(name.substring(start.length()), 2 * i + 2, active.get(i));
      }
    }
    return new Key(name, 0, "");
  }
}
