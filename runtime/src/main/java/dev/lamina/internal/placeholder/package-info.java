/** Expands <code>${...}</code> in merged values. */
@NullMarked
package dev.lamina.internal.placeholder;

import org.jspecify.annotations.NullMarked;
