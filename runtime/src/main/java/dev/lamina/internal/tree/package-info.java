/**
 * Immutable trees of values as they were written, with spans and tags, and what every reader needs
 * to build one.
 */
@NullMarked
package dev.lamina.internal.tree;

import org.jspecify.annotations.NullMarked;
