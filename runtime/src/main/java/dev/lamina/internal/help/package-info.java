/** Writes what <code>--help</code> prints. */
@NullMarked
package dev.lamina.internal.help;

import org.jspecify.annotations.NullMarked;
