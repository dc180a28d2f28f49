/** Reads {@code .properties} files into a flat tree. */
@NullMarked
package dev.lamina.internal.format.properties;

import org.jspecify.annotations.NullMarked;
