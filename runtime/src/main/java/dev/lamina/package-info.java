/**
 * Layers, their merged view, and the value types that schemas use. Start at {@link
 * dev.lamina.Layers}.
 */
@NullMarked
package dev.lamina;

import org.jspecify.annotations.NullMarked;
