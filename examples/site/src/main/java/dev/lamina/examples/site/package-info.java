/** Prints the settings of each page of a Quarto-style site, with their origins. */
@NullMarked
package dev.lamina.examples.site;

import org.jspecify.annotations.NullMarked;
