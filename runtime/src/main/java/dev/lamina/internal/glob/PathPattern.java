package dev.lamina.internal.glob;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * A glob without braces: a fixed base, then a pattern for each name below it. A path is matched by
 * carrying the set of patterns that could come next from name to name, so nothing is tried twice.
 */
public final class PathPattern {
  private static final int MAX_LENGTH = 4096;

  private final Path base;
  private final List<NamePattern> names = new ArrayList<>();

  private PathPattern(String pattern, Path folder) {
    StringBuilder fixed = new StringBuilder();
    for (String part : (pattern.endsWith("/") ? pattern + "**" : pattern).split("/", -1)) {
      NamePattern name = new NamePattern(part);
      if (names.isEmpty() && name.literal() != null) {
        fixed.append(name.literal()).append('/');
      } else if (part.equals("..")) {
        throw new IllegalArgumentException(".. cannot follow a wildcard");
      } else if (!part.isEmpty() && !part.equals(".")) {
        names.add(name);
      }
    }
    if (!names.isEmpty() && names.get(names.size() - 1).isAnyDepth()) {
      names.add(new NamePattern("*")); // "a/**" is what lies below a, not a itself.
    }
    try {
      this.base = folder.resolve(fixed.toString()).normalize();
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException("it has a character that no path can hold");
    }
  }

  /**
   * One pattern for each choice that the glob's braces give.
   *
   * @throws IllegalArgumentException with a reason that does not repeat the glob
   */
  public static List<PathPattern> compile(String glob, Path folder) {
    if (glob.isEmpty()) {
      throw new IllegalArgumentException("it is empty");
    }
    if (glob.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("it is longer than " + MAX_LENGTH + " characters");
    }
    return Braces.expand(glob).stream()
        .filter(choice -> !choice.isEmpty())
        .map(choice -> new PathPattern(choice, folder))
        .toList();
  }

  /** The glob that matches just this path. */
  public static String escape(String path) {
    StringBuilder glob = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      glob.append("\\*?[{".indexOf(path.charAt(i)) >= 0 ? "\\" : "").append(path.charAt(i));
    }
    return glob.toString();
  }

  /** Whether an absolute, normalized path matches. */
  public boolean matches(Path file) {
    if (!file.startsWith(base)) {
      return false;
    }
    BitSet state = start();
    for (int i = base.getNameCount(); i < file.getNameCount(); i++) {
      state = step(state, file.getName(i).toString());
    }
    return isMatch(state);
  }

  /** Adds the files that match. */
  public void expand(Set<Path> into) {
    new Expansion(this, into).visit(base, start());
  }

  private BitSet start() {
    BitSet state = new BitSet();
    state.set(0);
    return skipAnyDepth(state);
  }

  BitSet step(BitSet state, String name) {
    BitSet next = new BitSet();
    for (int i = state.nextSetBit(0); i >= 0 && i < names.size(); i = state.nextSetBit(i + 1)) {
      if (names.get(i).matches(name)) {
        next.set(names.get(i).isAnyDepth() ? i : i + 1);
      }
    }
    return skipAnyDepth(next);
  }

  private BitSet skipAnyDepth(BitSet state) {
    for (int i = state.nextSetBit(0); i >= 0 && i < names.size(); i = state.nextSetBit(i + 1)) {
      if (names.get(i).isAnyDepth()) {
        state.set(i + 1);
      }
    }
    return state;
  }

  boolean isMatch(BitSet state) {
    return state.get(names.size());
  }

  boolean mayMatchBelow(BitSet state) {
    return !state.isEmpty() && state.nextSetBit(0) < names.size();
  }

  boolean isUnbounded(BitSet state) {
    return state.stream().anyMatch(i -> i < names.size() && names.get(i).isAnyDepth());
  }
}
