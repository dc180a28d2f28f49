/**
 * Gives the sources of a MicroProfile Config as layers. Start at {@link
 * dev.lamina.microprofile.MicroProfile}.
 */
@NullMarked
package dev.lamina.microprofile;

import org.jspecify.annotations.NullMarked;
