package dev.lamina.processor.model;

import java.util.List;

/**
 * What the binder's source must allow for in the code around it.
 *
 * @param isPublic whether the root can be named from any package
 * @param seesGenerated whether the root's module reads the {@code Generated} annotation
 * @param warnings the lint warnings that using the schema's types would raise
 * @param shadows simple names that mean something of the user's inside the binder: the types and
 *     constants that its classes inherit, and the package's namesakes of {@code java.lang} types
 */
public record Surroundings(
    boolean isPublic, boolean seesGenerated, List<String> warnings, List<String> shadows) {
  public Surroundings {
    warnings = List.copyOf(warnings);
    shadows = List.copyOf(shadows);
  }
}
