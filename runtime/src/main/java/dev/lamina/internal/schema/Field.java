package dev.lamina.internal.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One key of a section.
 *
 * @param deprecation advice to show when it is set, or null if it is not deprecated
 * @param resetOn null unless this is the section's shorthand key
 */
public record Field(
    int index,
    String key,
    Shape shape,
    List<String> oldNames,
    @Nullable String deprecation,
    @Nullable List<String> resetOn,
    @Nullable String defaultText) {}
