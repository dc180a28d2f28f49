/** Holds only tests. Without one main source, the compiler plugin warns. */
@NullMarked
package dev.lamina.tests;

import org.jspecify.annotations.NullMarked;
