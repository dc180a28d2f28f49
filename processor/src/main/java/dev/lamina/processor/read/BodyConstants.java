package dev.lamina.processor.read;

import dev.lamina.processor.model.ValueType;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Finds the value of a default method that only returns a constant. It is used for docs alone. */
interface BodyConstants {
  /** The value as it would be written in a file, or null if it is not known. */
  @Nullable String returnedBy(Element method, ValueType type);

  static BodyConstants of(ProcessingEnvironment environment) {
    try {
      return new TreeConstants(environment);
    } catch (IllegalArgumentException | LinkageError e) {
      // Only javac has the tree API, and only if the build tool has not wrapped its environment.
      return (method, type) -> null;
    }
  }
}
