/** Finds lines and look-alike characters, and keeps users' text harmless in output. */
@NullMarked
package dev.lamina.internal.text;

import org.jspecify.annotations.NullMarked;
