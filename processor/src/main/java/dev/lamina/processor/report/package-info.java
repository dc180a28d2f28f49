/** The compile errors: their wording, and where each one points. */
@NullMarked
package dev.lamina.processor.report;

import org.jspecify.annotations.NullMarked;
