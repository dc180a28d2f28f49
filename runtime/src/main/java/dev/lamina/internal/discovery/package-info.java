/** Finds the layers that a builder names, and reads them in order. Start at {@link Discovery}. */
@NullMarked
package dev.lamina.internal.discovery;

import org.jspecify.annotations.NullMarked;
