/** Reads {@code .env} files into a flat tree. */
@NullMarked
package dev.lamina.internal.format.dotenv;

import org.jspecify.annotations.NullMarked;
