/**
 * The one way from bytes or text to a layer. Start at {@link dev.lamina.internal.read.LayerReader}.
 */
@NullMarked
package dev.lamina.internal.read;

import org.jspecify.annotations.NullMarked;
