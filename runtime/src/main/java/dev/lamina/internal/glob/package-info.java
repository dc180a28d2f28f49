/**
 * Matches and expands globs. The JDK's matcher is not used: it backtracks exponentially, and its
 * {@code **} followed by a slash needs at least one folder.
 */
@NullMarked
package dev.lamina.internal.glob;

import org.jspecify.annotations.NullMarked;
