/** Converts notebooks and scripts to pages, and writes and reads the sidecars that lead back. */
@NullMarked
package dev.lamina.internal.sourcemap;

import org.jspecify.annotations.NullMarked;
