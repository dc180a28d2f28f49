/** Keeps users' text harmless in output: escapes it, and recognises what looks secret. */
@NullMarked
package dev.lamina.internal.text;

import org.jspecify.annotations.NullMarked;
