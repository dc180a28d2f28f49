/** A step of Lamina's own build. */
@NullMarked
package dev.lamina.packer;

import org.jspecify.annotations.NullMarked;
