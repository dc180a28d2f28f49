/** A schema as plain immutable data: what the reader makes, and all that later stages see. */
@NullMarked
package dev.lamina.processor.model;

import org.jspecify.annotations.NullMarked;
