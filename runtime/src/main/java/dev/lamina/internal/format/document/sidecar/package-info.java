/** Converts notebooks and scripts to {@code .qmd} with a sidecar source map, and maps them back. */
@NullMarked
package dev.lamina.internal.format.document.sidecar;

import org.jspecify.annotations.NullMarked;
