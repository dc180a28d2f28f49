/** The second stage: the rules that a well-typed schema can still break. */
@NullMarked
package dev.lamina.processor.check;

import org.jspecify.annotations.NullMarked;
