package dev.lamina.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Layers;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A page's Java, compiled with the processor in a folder that also holds the page's files. */
final class PageProgram {
  private static final String HEADER =
      Stream.of(
              "dev.lamina",
              "dev.lamina.annotations",
              "dev.lamina.diagnostic",
              "dev.lamina.source",
              "dev.lamina.spi",
              "given",
              "jakarta.validation.constraints",
              "java.net",
              "java.nio.file",
              "java.time",
              "java.util")
          .map(name -> "import " + name + ".*;\n")
          .collect(
              Collectors.joining(
                  "",
                  "package page;\n",
                  "import static dev.lamina.annotations.Interpretation.*;\n"));

  private final Path folder;
  private final String classPath;

  PageProgram(Page page, Path folder) throws IOException {
    this.folder = folder;
    this.classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
    Map<String, String> sources = new LinkedHashMap<>();
    for (String name : List.of("Given", "AppConfig", "PageConfig")) {
      sources.put(
          "given/" + name,
          Files.readString(Path.of("src/test/resources/manual", name + ".java.txt")));
    }
    page.types.forEach((name, type) -> sources.put("page/" + name, HEADER + type));
    sources.put(
        "page/Getters",
        HEADER
            + "@ConfigSchema interface Getters extends Given.Range {\n"
            + String.join("", page.getters)
            + "}");
    for (int i = 0; i < page.snippets.size(); i++) {
      sources.put("page/Snippet" + i, HEADER + main("Snippet" + i, page.snippets.get(i)));
    }
    for (Map.Entry<String, String> file : page.files.entrySet()) {
      write(file.getKey(), file.getValue());
    }
    compile(sources);
  }

  private static String main(String name, String statements) {
    return "class "
        + name
        + " extends Given { public static void main(String[] args) throws Exception { try {\n"
        + statements
        + "\n} catch (ConfigException thrown) { System.out.println(thrown.getMessage()); } } }";
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private void compile(Map<String, String> sources) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      paths.add(write(source.getKey() + ".java", source.getValue()));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter log = new StringWriter();
    List<String> options =
        List.of(
            "-cp",
            classPath,
            "-d",
            folder.toString(),
            "-processor",
            "dev.lamina.processor.LaminaProcessor");
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      boolean compiled =
          javac
              .getTask(log, files, null, options, null, files.getJavaFileObjectsFromPaths(paths))
              .call();
      assertThat(compiled).withFailMessage(log::toString).isTrue();
    }
  }

  /** Runs as a process, so that relative paths lead to the page's files. */
  String run(int snippet, List<String> command, String... jvmOptions)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(List.of(jvmOptions));
    builder.command().addAll(List.of("-cp", classPath, "page.Snippet" + snippet));
    builder.environment().clear();
    builder.environment().put("XDG_CONFIG_HOME", folder.toString());
    List<String> variables = command.stream().takeWhile(word -> word.contains("=")).toList();
    for (String variable : variables) {
      builder.environment().put(variable.split("=", 2)[0], variable.split("=", 2)[1]);
    }
    command.stream().skip(variables.size() + 1L).forEach(builder.command()::add);
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    // A snippet may end in loadOrExit, which prints its errors and exits.
    assertThat(process.waitFor() == 0 || output.startsWith("error["))
        .withFailMessage(output)
        .isTrue();
    return output;
  }

  String mergedJson(String schema, Layers layers) throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      var accessor = loader.loadClass("page." + schema + "Binder").getMethod("binder");
      accessor.setAccessible(true);
      Binder<?> binder = (Binder<?>) accessor.invoke(null);
      assertThat(binder.check(layers)).isEmpty();
      return binder.view(layers).toJson();
    }
  }
}
