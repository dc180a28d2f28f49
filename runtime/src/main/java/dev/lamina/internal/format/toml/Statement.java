package dev.lamina.internal.format.toml;

/**
 * A header, a {@code key = value} or a {@code <<} line, as an editor needs to know it.
 *
 * @param owner the section or inline table that it stands in; for a header, the one it opens
 * @param subject the item that it defines; for a {@code <<} line, its owner
 */
record Statement(Table owner, Item subject, boolean isHeader, int start, int end) {}
