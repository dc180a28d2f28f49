/**
 * What generated binders call. Apps do not use this package; it stays compatible so that binders
 * generated today run on later runtimes.
 */
@NullMarked
package dev.lamina.bind;

import org.jspecify.annotations.NullMarked;
