/**
 * The same work, done by each library in its own best idiom. Lists replace, since that is all the
 * peers can do.
 */
@NullMarked
package dev.lamina.benchmarks.contenders;

import org.jspecify.annotations.NullMarked;
