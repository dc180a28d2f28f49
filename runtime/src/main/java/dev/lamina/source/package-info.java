/** Where a value came from: source text, spans of it, and their lines and columns. */
@NullMarked
package dev.lamina.source;

import org.jspecify.annotations.NullMarked;
