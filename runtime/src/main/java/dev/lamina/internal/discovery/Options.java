package dev.lamina.internal.discovery;

import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What applies to every source of a chain.
 *
 * @param environment null for the process's own, which is not fetched until it is needed
 * @param resolver null while {@code extends} is an ordinary key
 * @param byName reads a file in the format that its name tells
 */
public record Options(
    Bounds bounds,
    @Nullable MapNode tomlContext,
    @Nullable Path sourceMaps,
    @Nullable Map<String, String> environment,
    List<String> profiles,
    @Nullable Resolver resolver,
    Parser byName) {
  /** The app's own meaning of a name under {@code extends}. */
  public interface Resolver {
    /** Returns null for a name that is to be taken as a path. */
    @Nullable Tree resolve(String name);
  }

  public Map<String, String> variables() {
    return environment != null ? environment : System.getenv();
  }
}
