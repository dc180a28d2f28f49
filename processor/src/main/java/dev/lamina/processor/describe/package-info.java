/** Describes a checked model to the people who write the files: a JSON Schema and a reference. */
@NullMarked
package dev.lamina.processor.describe;

import org.jspecify.annotations.NullMarked;
