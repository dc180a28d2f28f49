/** Reads a list or map that is written within one value, such as a variable. */
@NullMarked
package dev.lamina.internal.format.inline;

import org.jspecify.annotations.NullMarked;
