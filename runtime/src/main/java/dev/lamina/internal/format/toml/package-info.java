/** Reads TOML 1.1 with the {@code <<} operator, and edits it in place. */
@NullMarked
package dev.lamina.internal.format.toml;

import org.jspecify.annotations.NullMarked;
