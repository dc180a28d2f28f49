/** The first stage: from the compiler's elements to the model. */
@NullMarked
package dev.lamina.processor.read;

import org.jspecify.annotations.NullMarked;
