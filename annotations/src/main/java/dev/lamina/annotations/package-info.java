/**
 * The annotations that declare a schema. Start at {@link dev.lamina.annotations.ConfigSchema}.
 *
 * <p>All are declaration annotations with class retention, so that a schema can extend or nest one
 * from another jar.
 */
@NullMarked
package dev.lamina.annotations;

import org.jspecify.annotations.NullMarked;
