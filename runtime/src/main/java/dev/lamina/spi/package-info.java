/**
 * The ways to give Lamina a format or a source of your own. Start at {@link
 * dev.lamina.spi.LayerWriter}.
 */
@NullMarked
package dev.lamina.spi;

import org.jspecify.annotations.NullMarked;
