/** An HTML linter's configuration, merged by markuplint's rules. */
@NullMarked
package dev.lamina.examples.lint;

import org.jspecify.annotations.NullMarked;
