/** Splits notebooks and scripts into cells of prose and code, and finds their front matter. */
@NullMarked
package dev.lamina.internal.format.document.cells;

import org.jspecify.annotations.NullMarked;
