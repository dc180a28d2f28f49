/** The settings of a Tree-sitter language server. */
@NullMarked
package dev.lamina.examples.languageserver;

import org.jspecify.annotations.NullMarked;
