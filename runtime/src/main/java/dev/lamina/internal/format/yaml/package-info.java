/** Reads YAML into a tree, by way of snakeyaml-engine's events. */
@NullMarked
package dev.lamina.internal.format.yaml;

import org.jspecify.annotations.NullMarked;
