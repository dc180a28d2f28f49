/**
 * HOCON, read by Lightbend Config. With this jar on the class path, {@code .conf} and {@code
 * .hocon} files read as any others do. For a {@code Config} that is loaded already, see {@link
 * dev.lamina.hocon.Hocon}.
 */
@NullMarked
package dev.lamina.hocon;

import org.jspecify.annotations.NullMarked;
