/** Finds the cells and the front matter of pages, notebooks and scripts. */
@NullMarked
package dev.lamina.internal.format.document;

import org.jspecify.annotations.NullMarked;
