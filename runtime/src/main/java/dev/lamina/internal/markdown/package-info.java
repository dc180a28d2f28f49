/** Renders Markdown and literal text. Only {@code Commonmark} touches the optional library. */
@NullMarked
package dev.lamina.internal.markdown;

import org.jspecify.annotations.NullMarked;
