/** Reads the front matter of pages, notebooks and scripts, in their authors' coordinates. */
@NullMarked
package dev.lamina.internal.format.document;

import org.jspecify.annotations.NullMarked;
