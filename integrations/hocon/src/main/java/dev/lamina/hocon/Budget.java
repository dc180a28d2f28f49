package dev.lamina.hocon;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.FormatReader;

/**
 * Holds one stage of reading to the limits. The layer's writer does too, but only after Lightbend
 * Config has built everything in memory.
 */
final class Budget {
  /** Values that are each within the limit must not fill the heap together. */
  private static final int LONGEST_VALUES = 32;

  private final int maxDepth;
  private final int maxNodes;
  private final int maxChars;
  private long nodes;
  private long chars;

  Budget(int maxDepth, int maxNodes, int maxChars) {
    this.maxDepth = maxDepth;
    this.maxNodes = maxNodes;
    this.maxChars = maxChars;
  }

  Budget(FormatReader.Context limits) {
    this(limits.maxDepth(), limits.maxNodes(), limits.maxPlaceholderChars());
  }

  /** The root has depth 1. */
  void checkDepth(int depth, SourceInfo place) {
    if (depth > maxDepth) {
      throw new ConfigException(HoconMessages.tooDeep(maxDepth, place));
    }
  }

  void count(SourceInfo place) {
    checkNodes(++nodes, place);
  }

  void checkNodes(long count, SourceInfo place) {
    if (count > maxNodes) {
      throw new ConfigException(HoconMessages.tooManyNodes(maxNodes, place));
    }
  }

  /** Counts a text that is put together from substitutions. */
  void build(long length, SourceInfo place) {
    chars += length;
    long maxTotal = Math.max((long) maxChars * LONGEST_VALUES, 1 << 20);
    if (length > maxChars) {
      throw new ConfigException(HoconMessages.tooLong("this value", maxChars, place));
    } else if (chars > maxTotal) {
      throw new ConfigException(HoconMessages.tooLong("the file's values", maxTotal, place));
    }
  }
}
