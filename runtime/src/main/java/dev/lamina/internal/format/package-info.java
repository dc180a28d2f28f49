/** What the readers share. Each format has a package of its own below this one. */
@NullMarked
package dev.lamina.internal.format;

import org.jspecify.annotations.NullMarked;
