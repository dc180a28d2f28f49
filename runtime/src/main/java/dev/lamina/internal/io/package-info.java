/** Turns files and bytes into text, in whichever encoding they were saved. */
@NullMarked
package dev.lamina.internal.io;

import org.jspecify.annotations.NullMarked;
