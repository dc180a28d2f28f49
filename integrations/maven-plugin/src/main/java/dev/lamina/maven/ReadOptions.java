package dev.lamina.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The options of the app's {@code LayersBuilder}, as the pom repeats them. */
record ReadOptions(
    boolean placeholders,
    boolean followExtends,
    List<String> profiles,
    List<Path> context,
    Map<String, String> environment) {}
