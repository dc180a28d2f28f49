/**
 * Matches what one layer wrote to the schema: relaxed, dotted and flat keys, and short forms of
 * values.
 */
@NullMarked
package dev.lamina.internal.keys;

import org.jspecify.annotations.NullMarked;
