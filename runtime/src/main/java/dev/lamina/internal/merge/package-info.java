/**
 * The merge rules, behind getters, views and flattening. Start at {@link
 * dev.lamina.internal.merge.Merged}.
 */
@NullMarked
package dev.lamina.internal.merge;

import org.jspecify.annotations.NullMarked;
