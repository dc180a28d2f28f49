/** Merged values as text: JSON, YAML and explanations. */
@NullMarked
package dev.lamina.internal.view;

import org.jspecify.annotations.NullMarked;
