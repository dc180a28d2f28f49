/** Decides which merged values are secret, and where their text lies. */
@NullMarked
package dev.lamina.internal.secret;

import org.jspecify.annotations.NullMarked;
