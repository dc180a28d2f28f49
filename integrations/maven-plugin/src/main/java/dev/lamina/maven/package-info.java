/** The Maven plugin. Start at {@link dev.lamina.maven.CheckMojo}. */
@NullMarked
package dev.lamina.maven;

import org.jspecify.annotations.NullMarked;
