/** The {@code lamina} command. Start at {@link dev.lamina.cli.Main}. */
@NullMarked
package dev.lamina.cli;

import org.jspecify.annotations.NullMarked;
