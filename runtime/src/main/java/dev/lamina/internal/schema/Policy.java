package dev.lamina.internal.schema;

import dev.lamina.internal.tree.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The merge annotations of one getter.
 *
 * @param by the key that identifies a list's items
 * @param entryDefaults the key of the entry that lies beneath a map's other entries
 */
public record Policy(
    Tags.@Nullable Merge merge,
    boolean unique,
    @Nullable String by,
    boolean shallow,
    boolean oneOrMany,
    @Nullable String entryDefaults) {
  public static final Policy NONE = new Policy(null, false, null, false, false, null);

  public Policy withMerge(Tags.Merge merge) {
    return new Policy(merge, unique, by, shallow, oneOrMany, entryDefaults);
  }

  public Policy withUnique() {
    return new Policy(merge, true, by, shallow, oneOrMany, entryDefaults);
  }

  public Policy withBy(String by) {
    return new Policy(merge, unique, by, shallow, oneOrMany, entryDefaults);
  }

  public Policy withShallow() {
    return new Policy(merge, unique, by, true, oneOrMany, entryDefaults);
  }

  public Policy withOneOrMany() {
    return new Policy(merge, unique, by, shallow, true, entryDefaults);
  }

  public Policy withEntryDefaults(String key) {
    return new Policy(merge, unique, by, shallow, oneOrMany, key);
  }
}
