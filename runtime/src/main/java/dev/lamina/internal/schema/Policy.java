package dev.lamina.internal.schema;

import dev.lamina.internal.tree.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The merge annotations of one getter.
 *
 * @param by the key that identifies a list's items
 */
public record Policy(
    Tags.@Nullable Merge merge,
    boolean unique,
    @Nullable String by,
    boolean shallow,
    boolean oneOrMany) {
  public static final Policy NONE = new Policy(null, false, null, false, false);

  public Policy withMerge(Tags.Merge merge) {
    return new Policy(merge, unique, by, shallow, oneOrMany);
  }

  public Policy withUnique() {
    return new Policy(merge, true, by, shallow, oneOrMany);
  }

  public Policy withBy(String by) {
    return new Policy(merge, unique, by, shallow, oneOrMany);
  }

  public Policy withShallow() {
    return new Policy(merge, unique, by, true, oneOrMany);
  }

  public Policy withOneOrMany() {
    return new Policy(merge, unique, by, shallow, true);
  }
}
