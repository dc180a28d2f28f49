package dev.lamina.internal.schema;

import java.util.List;
import java.util.Objects;

/** One step of the path at which a schema is bound. Its other keys are other programs' business. */
public final class PrefixShape extends SectionShape {
  private final Field next;

  private PrefixShape(String key, Shape inner) {
    this.next = new Field(0, key, inner, List.of(), null, null, null);
  }

  /** The shape of a whole configuration that has a schema at this path. */
  public static Shape around(Shape schema, List<String> path) {
    Shape shape = schema;
    for (int i = path.size() - 1; i >= 0; i--) {
      shape = Shape.section(new PrefixShape(path.get(i), shape));
    }
    return shape;
  }

  @Override
  public boolean isPrefix() {
    return true;
  }

  @Override
  protected List<Field> declare() {
    return List.of(next);
  }

  @Override
  public String name() {
    return Objects.requireNonNull(next.shape().section()).name();
  }
}
