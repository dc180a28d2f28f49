/** Saves files in one step, and in the encoding that they had. */
@NullMarked
package dev.lamina.internal.write;

import org.jspecify.annotations.NullMarked;
