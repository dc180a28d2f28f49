package dev.lamina;

import dev.lamina.internal.tree.Bounds;

/**
 * How much a source may hold. Past a limit, reading stops with an error that names it. Instances
 * are immutable, and each method refuses a limit below 1.
 *
 * <pre>{@code
 * Layers.builder().limits(Limits.defaults().withMaxFileBytes(64 << 20)).file(catalogue).build();
 * }</pre>
 */
public final class Limits {
  /** Binding recurses, and overflows the usual 1 MiB stack of a thread at a depth of about 500. */
  private static final int DEEPEST = 320;

  private final Bounds bounds;

  private Limits(long fileBytes, long notebookBytes, int depth, int nodes, int placeholderChars) {
    for (long limit : new long[] {fileBytes, notebookBytes, depth, nodes, placeholderChars}) {
      if (limit < 1) {
        throw new IllegalArgumentException("a limit must be at least 1, not " + limit);
      }
    }
    this.bounds = new Bounds(fileBytes, notebookBytes, depth, nodes, placeholderChars);
  }

  /** The limits that apply unless an app sets others. */
  public static Limits defaults() {
    Bounds b = Bounds.DEFAULT;
    return new Limits(b.fileBytes(), b.notebookBytes(), b.depth(), b.nodes(), b.placeholderChars());
  }

  /** Sets the size of one file or text. The default is 16 MiB. */
  public Limits withMaxFileBytes(long bytes) {
    Bounds b = bounds;
    return new Limits(bytes, b.notebookBytes(), b.depth(), b.nodes(), b.placeholderChars());
  }

  /** Sets the size of one notebook, outputs included. The default is 256 MiB. */
  public Limits withMaxNotebookBytes(long bytes) {
    Bounds b = bounds;
    return new Limits(b.fileBytes(), bytes, b.depth(), b.nodes(), b.placeholderChars());
  }

  /**
   * Sets how deeply maps and lists may nest. The default is 256.
   *
   * @throws IllegalArgumentException above 320, where a thread's stack could overflow
   */
  public Limits withMaxDepth(int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("the depth can be at most " + DEEPEST + ", not " + depth);
    }
    Bounds b = bounds;
    return new Limits(b.fileBytes(), b.notebookBytes(), depth, b.nodes(), b.placeholderChars());
  }

  /**
   * Sets the number of values in one file, counting those that aliases and {@code <<} repeat. The
   * default is one million.
   */
  public Limits withMaxNodes(int nodes) {
    Bounds b = bounds;
    return new Limits(b.fileBytes(), b.notebookBytes(), b.depth(), nodes, b.placeholderChars());
  }

  /** Sets the length of one value with its placeholders expanded. The default is 1,048,576. */
  public Limits withMaxPlaceholderChars(int chars) {
    Bounds b = bounds;
    return new Limits(b.fileBytes(), b.notebookBytes(), b.depth(), b.nodes(), chars);
  }

  Bounds bounds() {
    return bounds;
  }
}
