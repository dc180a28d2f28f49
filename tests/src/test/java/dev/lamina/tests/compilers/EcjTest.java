package dev.lamina.tests.compilers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathRoots;

import dev.lamina.processor.LaminaProcessor;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Compiles the schema tests and their binders again with Eclipse's compiler, and runs them. */
class EcjTest {
  private static final String PACKAGE = "dev.lamina.tests.schema";

  @Test
  void theSchemaTestsPass(@TempDir Path classes, @TempDir Path generated) throws IOException {
    compile(classes, generated);

    TestExecutionSummary summary = run(classes);

    StringWriter failures = new StringWriter();
    summary.printFailuresTo(new PrintWriter(failures), 10);
    assertThat(summary.getTotalFailureCount()).as("%s", failures).isZero();
    assertThat(summary.getTestsSucceededCount()).isPositive();
  }

  private static void compile(Path classes, Path generated) throws IOException {
    // Without javac's output: ecj refuses to generate a class that it can already find.
    List<File> libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.endsWith("test-classes"))
            .map(File::new)
            .filter(File::exists)
            .toList();
    List<String> options =
        List.of("-17", "-nowarn", "-encoding", "UTF-8", "-d", "" + classes, "-s", "" + generated);

    JavaCompiler ecj = new EclipseCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files =
            ecj.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        Stream<Path> sources = Files.list(Path.of("src/test/java", PACKAGE.replace('.', '/')))) {
      files.setLocation(StandardLocation.CLASS_PATH, libraries);
      File[] units = sources.sorted().map(Path::toFile).toArray(File[]::new);
      JavaCompiler.CompilationTask task =
          ecj.getTask(output, files, null, options, null, files.getJavaFileObjects(units));
      task.setProcessors(List.of(new LaminaProcessor()));
      boolean compiled = task.call();
      assertThat(compiled).as("%s", output).isTrue();
    }
  }

  private static TestExecutionSummary run(Path classes) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, new WithoutSchemaTests(before))) {
      thread.setContextClassLoader(loader);
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClasspathRoots(Set.of(classes)))
                  .build(),
              listener);
      return listener.getSummary();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** Hides the classes that javac made from the same sources. */
  private static final class WithoutSchemaTests extends ClassLoader {
    WithoutSchemaTests(ClassLoader parent) {
      super(parent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith(PACKAGE + ".")) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
