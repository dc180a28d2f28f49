/** Reads JSON, with comments and trailing commas, into a tree. */
@NullMarked
package dev.lamina.internal.format.json;

import org.jspecify.annotations.NullMarked;
