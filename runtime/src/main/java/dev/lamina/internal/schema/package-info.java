/** What the resolver knows of a schema: the shape of each value, and the keys of each section. */
@NullMarked
package dev.lamina.internal.schema;

import org.jspecify.annotations.NullMarked;
