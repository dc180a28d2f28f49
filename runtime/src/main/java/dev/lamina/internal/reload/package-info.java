/** Keeps a checked configuration in step with its files. Start at {@link Reloader}. */
@NullMarked
package dev.lamina.internal.reload;

import org.jspecify.annotations.NullMarked;
