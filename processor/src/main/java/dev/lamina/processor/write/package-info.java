/** The last stage: from a checked model to the binder's source. */
@NullMarked
package dev.lamina.processor.write;

import org.jspecify.annotations.NullMarked;
