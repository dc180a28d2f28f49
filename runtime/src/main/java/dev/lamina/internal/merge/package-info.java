/**
 * The one resolver, behind typed getters, the untyped view and flattening.
 *
 * <p>A {@link dev.lamina.internal.merge.Merged} holds the nodes that layers wrote at one path, and
 * makes its children on demand. On the way in, each node is fitted to the expected {@link
 * dev.lamina.internal.merge.Shape}, and a {@link dev.lamina.internal.merge.Rule} says whether it
 * adds to what lies below or discards it.
 */
@NullMarked
package dev.lamina.internal.merge;

import org.jspecify.annotations.NullMarked;
