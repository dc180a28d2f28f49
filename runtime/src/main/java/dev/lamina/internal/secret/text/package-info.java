/**
 * Guesses at secrets in bare text, and masks them. It stands apart so that a diagnostic can use it.
 */
@NullMarked
package dev.lamina.internal.secret.text;

import org.jspecify.annotations.NullMarked;
