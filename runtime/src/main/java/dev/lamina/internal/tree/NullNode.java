package dev.lamina.internal.tree;

/** A null, which unsets its key. */
public final class NullNode extends Node {
  private final boolean bare;

  /**
   * A bare null is a key with nothing after it. Its span is the key's, since it has none of its
   * own.
   */
  public NullNode(Input input, int start, int end, boolean bare) {
    this(input, start, end, Tags.NONE, bare);
  }

  private NullNode(Input input, int start, int end, Tags tags, boolean bare) {
    super(input, start, end, tags);
    this.bare = bare;
  }

  /** A null that was meant, at another node's place. */
  public static Node at(Node place) {
    return new NullNode(place.input(), place.start(), place.end(), false);
  }

  /** The null of a key with nothing after it. */
  public static Node bareAt(Node key) {
    return new NullNode(key.input(), key.start(), key.end(), true);
  }

  public boolean isBare() {
    return bare;
  }

  /** A tag shows that the null was meant. */
  @Override
  Node copy(Tags own, Tags forChildren) {
    return own.merge() == null
        ? this
        : new NullNode(input(), start(), end(), own.removes() ? own : Tags.NONE, false);
  }
}
