/**
 * How keys and scalar values are spelled. The processor and the runtime must agree on this to the
 * letter, and this jar is the only one that both depend on.
 */
@NullMarked
package dev.lamina.internal.syntax;

import org.jspecify.annotations.NullMarked;
