package dev.lamina.internal.discovery;

import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.tree.Tree;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A builder's sources and what applies to all of them, as live reload reads them again and again.
 *
 * @param resolver null while {@code extends} is an ordinary key
 */
public record Chain(
    List<Source> sources, ReadOptions reading, List<String> profiles, @Nullable Resolver resolver) {

  /** The app's own meaning of a name under {@code extends}. */
  public interface Resolver {
    /** Returns null for a name that is to be taken as a path. */
    @Nullable Tree resolve(String name);
  }

  public Chain withSources(List<Source> others) {
    return new Chain(others, reading, profiles, resolver);
  }

  /** The sources, with the files that {@code --config} names. */
  List<Source> sourcesInForce() {
    for (Source source : sources) {
      if (source instanceof Source.Arguments arguments && arguments.mayNameAFile()) {
        return ConfigArgument.apply(sources);
      }
    }
    return sources;
  }

  public Map<String, String> variables() {
    return reading.variables();
  }

  /** Whether a word stands among the arguments, before any {@code --}. */
  public boolean hasArgument(String word) {
    for (Source source : sources) {
      if (source instanceof Source.Arguments arguments) {
        int at = arguments.words().indexOf(word);
        if (at >= 0 && !arguments.words().subList(0, at).contains("--")) {
          return true;
        }
      }
    }
    return false;
  }
}
