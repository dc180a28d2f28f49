package dev.lamina.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A constraint on a part of a value that a factory or converter makes.
 *
 * @param steps the way from the value to the part
 */
public record PartRule(List<Step> steps, Constraint constraint) {
  public PartRule {
    steps = List.copyOf(steps);
  }

  /** One step into a value. Wrappers need none. */
  public sealed interface Step {}

  /** To a part, through a field or method, if the value is of the owner's class. */
  public record Access(ClassName owner, String part, String member, boolean isCall)
      implements Step {}

  /** To each item of a collection or value of a map, or to each key. */
  public enum Each implements Step {
    ITEM,
    KEY
  }

  /** Such as {@code tags[*]}, as the runtime's messages spell it. */
  public String path() {
    StringBuilder path = new StringBuilder();
    for (Step step : steps) {
      if (step instanceof Access access) {
        path.append('.').append(access.part());
      } else {
        path.append(step == Each.ITEM ? "[*]" : ".keys");
      }
    }
    return path.toString().replaceFirst("^\\.", "");
  }
}
