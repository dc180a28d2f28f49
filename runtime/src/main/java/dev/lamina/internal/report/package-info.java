/** Audits merged values, words their faults, and makes those fit to show. */
@NullMarked
package dev.lamina.internal.report;

import org.jspecify.annotations.NullMarked;
