/** The annotation processor. Start at {@link dev.lamina.processor.LaminaProcessor}. */
@NullMarked
package dev.lamina.processor;

import org.jspecify.annotations.NullMarked;
