package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** One run of a real compiler with the processor, in a folder of its own. */
final class Build {
  static final Path RESOURCES = Path.of("src/test/resources");

  enum Compiler {
    JAVAC,
    ECJ
  }

  private final Path folder;
  private final Compiler compiler;
  private final List<Path> sources = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>(List.of(new LaminaProcessor()));
  private final List<String> options = new ArrayList<>();
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private final List<String> classNames = new ArrayList<>();
  private String classPath;

  Build(Path parent, Compiler compiler) throws IOException {
    this(
        Files.createTempDirectory(parent, "build"),
        compiler,
        System.getProperty("java.class.path"));
    Files.createDirectory(classes());
    Files.createDirectory(folder.resolve("generated"));
  }

  private Build(Path folder, Compiler compiler, String classPath) {
    this.folder = folder;
    this.compiler = compiler;
    this.classPath = classPath;
  }

  Build source(String path, String text) throws IOException {
    Path file = folder.resolve("src").resolve(path);
    Files.createDirectories(file.getParent());
    sources.add(Files.writeString(file, text));
    return this;
  }

  Build resource(String path) throws IOException {
    return source(path, Files.readString(RESOURCES.resolve(path)));
  }

  Build against(Build library) {
    classPath += File.pathSeparator + library.classes();
    return this;
  }

  Build with(Processor processor) {
    processors.add(0, processor);
    return this;
  }

  /** Runs these in place of a plain {@link LaminaProcessor}. */
  Build processors(Processor... all) {
    processors.clear();
    processors.addAll(List.of(all));
    return this;
  }

  /** A later run into the same folders, with the classes on its path and no source as yet. */
  Build again() {
    return new Build(folder, compiler, classPath + File.pathSeparator + classes());
  }

  /** Names a class file as a root, as {@code javac Root} does. */
  Build reprocessing(String className) {
    classNames.add(className);
    return this;
  }

  /** Compiles, and gives each of Lamina's warnings. */
  List<String> warnings() throws IOException {
    boolean succeeded = run();
    assertThat(succeeded).as("%s", messages(Diagnostic.Kind.ERROR)).isTrue();
    return messages(Diagnostic.Kind.WARNING).stream().filter(m -> m.contains("[lamina:")).toList();
  }

  Build classPathWithout(String jar) {
    classPath =
        Stream.of(classPath.split(File.pathSeparator))
            .filter(entry -> !entry.contains(jar))
            .collect(Collectors.joining(File.pathSeparator));
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Compiles, and fails on any error or, with javac, any lint warning. */
  Build succeeds() throws IOException {
    boolean succeeded = run();
    assertThat(messages(Diagnostic.Kind.ERROR))
        .as("beside %s", messages(Diagnostic.Kind.WARNING))
        .isEmpty();
    if (compiler == Compiler.JAVAC) {
      // Jakarta's annotations are not ours to claim.
      assertThat(messages(Diagnostic.Kind.WARNING))
          .filteredOn(
              message ->
                  !message.contains("No processor claimed")
                      || message.contains("lamina")
                      || message.contains("Generated"))
          .isEmpty();
      assertThat(messages(Diagnostic.Kind.MANDATORY_WARNING)).isEmpty();
    }
    assertThat(succeeded).isTrue();
    return this;
  }

  /** Compiles, and gives each error as {@code File.java:line: text}. */
  List<String> errors() throws IOException {
    assertThat(run()).isFalse();
    return messages(Diagnostic.Kind.ERROR);
  }

  Path classes() {
    return folder.resolve("classes");
  }

  URLClassLoader loader() throws IOException {
    return new URLClassLoader(new URL[] {classes().toUri().toURL()}, getClass().getClassLoader());
  }

  String generated(String path) throws IOException {
    return Files.readString(folder.resolve("generated").resolve(path));
  }

  String described(String file) throws IOException {
    return Files.readString(classes().resolve("META-INF/lamina").resolve(file));
  }

  private boolean run() throws IOException {
    JavaCompiler tool =
        compiler == Compiler.ECJ ? new EclipseCompiler() : ToolProvider.getSystemJavaCompiler();
    List<String> all = new ArrayList<>(options);
    all.addAll(compiler == Compiler.ECJ ? List.of("-17", "-nowarn") : List.of("-Xlint:all,-path"));
    all.addAll(List.of("-encoding", "UTF-8", "-classpath", classPath, "-d", classes().toString()));
    all.addAll(List.of("-s", folder.resolve("generated").toString()));
    try (StandardJavaFileManager files =
        tool.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      Iterable<? extends JavaFileObject> units =
          files.getJavaFileObjects(sources.stream().map(Path::toFile).toArray(File[]::new));
      JavaCompiler.CompilationTask task =
          tool.getTask(
              new StringWriter(),
              files,
              diagnostics,
              all,
              classNames.isEmpty() ? null : classNames,
              units);
      task.setProcessors(processors);
      return task.call();
    }
  }

  private List<String> messages(Diagnostic.Kind kind) {
    return diagnostics.getDiagnostics().stream()
        .filter(d -> d.getKind() == kind)
        .map(Build::describe)
        .toList();
  }

  static String describe(Diagnostic<? extends JavaFileObject> diagnostic) {
    String file =
        diagnostic.getSource() == null ? "" : new File(diagnostic.getSource().getName()).getName();
    return file + ":" + diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT);
  }
}
