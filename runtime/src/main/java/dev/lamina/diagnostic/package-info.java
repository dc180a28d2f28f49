/** Errors and warnings as data, and their rendering as text and JSON. */
@NullMarked
package dev.lamina.diagnostic;

import org.jspecify.annotations.NullMarked;
