package dev.lamina.internal.tree;

import dev.lamina.diagnostic.Diagnostic;
import java.util.List;

/**
 * What a layer holds.
 *
 * @param root a map, or a stack of maps
 * @param inputs what it was read from, lowest first
 */
public record Tree(String name, Node root, List<Input> inputs, List<Diagnostic> warnings) {}
