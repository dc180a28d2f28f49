package dev.lamina.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/**
 * Checks configuration files with the app's own binder: the base files alone, and then beneath each
 * of the others.
 *
 * <pre>
 * &lt;schema&gt;com.acme.AppConfig&lt;/schema&gt;
 * &lt;base&gt;&lt;file&gt;src/main/resources/defaults.yaml&lt;/file&gt;&lt;/base&gt;
 * &lt;each&gt;&lt;file&gt;deploy/*.yaml&lt;/file&gt;&lt;/each&gt;
 * </pre>
 */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_CLASSES,
    requiresDependencyResolution = ResolutionScope.RUNTIME,
    threadSafe = true)
public final class CheckMojo extends AbstractMojo {
  /** The full name of the schema, or of its generated binder. */
  @Parameter(property = "lamina.schema")
  @Nullable String schema;

  /** The files or patterns that every stack starts with, lowest first. */
  @Parameter(property = "lamina.base")
  List<String> base = new ArrayList<>();

  /** Files or patterns. Each match is checked on its own, on top of the base. */
  @Parameter(property = "lamina.each")
  List<String> each = new ArrayList<>();

  /** Whether a missing value or an unresolved variable is a fault, as it is at start-up. */
  @Parameter(property = "lamina.complete", defaultValue = "false")
  boolean complete;

  /** Whether to expand placeholders, for an app that does. */
  @Parameter(property = "lamina.placeholders", defaultValue = "false")
  boolean placeholders;

  /** Whether to load the files that an extends key names, for an app that does. */
  @Parameter(property = "lamina.followExtends", defaultValue = "false")
  boolean followExtends;

  /** The app's profiles to turn on. A later one wins. */
  @Parameter(property = "lamina.profiles")
  List<String> profiles = new ArrayList<>();

  /** Files or patterns whose tables the app supplies to TOML's merge operator. */
  @Parameter(property = "lamina.context")
  List<String> context = new ArrayList<>();

  /** The variables that the files may name. Those of the build's own process are not used. */
  @Parameter Map<String, String> environment = new HashMap<>();

  /** Whether a warning fails the build. */
  @Parameter(property = "lamina.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /** Whether to check nothing. */
  @Parameter(property = "lamina.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  File basedir = new File("");

  @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
  List<String> classPath = new ArrayList<>();

  @Parameter(defaultValue = "${project.modules}", readonly = true)
  List<String> modules = new ArrayList<>();

  /** For Maven, which then sets the parameters. */
  public CheckMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    if (skip) {
      getLog().info(PluginMessages.SKIPPED);
      return;
    }
    if (!modules.isEmpty()) {
      // A parent declares the plugin for its modules, and is built before their schemas are.
      getLog().info(PluginMessages.SKIPPED_PARENT);
      return;
    }
    if (schema == null || schema.isBlank()) {
      throw PluginMessages.noSchemaNamed();
    }
    Path folder = basedir.toPath().toAbsolutePath().normalize();
    FilePatterns files = new FilePatterns(folder);
    List<Stack> stacks = Stack.all(files.match("base", base), files.match("each", each), folder);
    ReadOptions options =
        new ReadOptions(
            placeholders,
            followExtends,
            profiles.stream().filter(Objects::nonNull).toList(),
            files.match("context", context),
            variables());

    Report report = new Report();
    try (AppClasses app = new AppClasses(classPath)) {
      AppBinder binder = new AppBinder(app, schema.strip(), complete);
      for (Stack stack : stacks) {
        report.add(stack, binder.check(stack.files(), options));
      }
    }
    report.finish(getLog(), schema.strip(), failOnWarning);
  }

  /** Maven gives null for an empty element. */
  private Map<String, String> variables() {
    Map<String, String> variables = new HashMap<>(environment);
    variables.replaceAll((name, value) -> Objects.requireNonNullElse(value, ""));
    return variables;
  }
}
