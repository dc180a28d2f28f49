/**
 * Reads what a process is started with: environment variables, arguments and system properties.
 * Keys stay whole until a schema splits them.
 */
@NullMarked
package dev.lamina.internal.format.process;

import org.jspecify.annotations.NullMarked;
