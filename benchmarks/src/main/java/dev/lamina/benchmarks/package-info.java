/** The measurements. {@link dev.lamina.benchmarks.Measure} runs them all. */
@NullMarked
package dev.lamina.benchmarks;

import org.jspecify.annotations.NullMarked;
