package dev.lamina.internal.schema;

/**
 * A merged value, as the resolver hands it to a schema's callbacks. It is always a {@code Merged},
 * which this package cannot name without a cycle.
 */
public interface Resolved {}
