/** A small service's configuration. */
@NullMarked
package dev.lamina.examples.quickstart;

import org.jspecify.annotations.NullMarked;
