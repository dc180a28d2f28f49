package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClasspathTest extends InFolder {
  private static URLClassLoader loader(Path entry) throws IOException {
    return new URLClassLoader(new URL[] {entry.toUri().toURL()}, null);
  }

  private Path jar(Map<String, String> entries) throws IOException {
    Path jar = dir.resolve("my app.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return jar;
  }

  @Test
  void resourcesInAJarHaveProfilesAndExtendEachOther() throws IOException {
    Path jar =
        jar(
            Map.of(
                "conf/app.yaml", "extends: ../base.toml\nplugins: [app]",
                "conf/app-prod.yaml", "plugins: [prod]",
                "base.toml", "title = 't'\nplugins = ['base']"));
    try (URLClassLoader loader = loader(jar)) {
      Service service =
          load(
              Layers.builder()
                  .classpath("/conf/app.yaml", loader)
                  .profiles("prod")
                  .followExtends());
      assertThat(service.plugins()).containsExactly("base", "app", "prod");
      assertThat(ServiceBinder.origins(service).title()).hasToString("base.toml:1:9");
    }
  }

  @Test
  void onlyAnOptionalResourceMayBeMissing() {
    assertThat(error(Layers.builder().classpath("none.yaml")))
        .contains("file-not-found", "none.yaml is not on the class path");
    assertThat(Layers.builder().optionalClasspath("none.yaml").build().root().keys()).isEmpty();
  }

  @Test
  void aThreadWhoseContextLoaderLacksTheResourceFindsIt() throws Exception {
    FutureTask<Layers> task =
        new FutureTask<>(() -> Layers.builder().classpath("junit-platform.properties").build());
    Thread thread = new Thread(task);
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    thread.start();
    assertThat(task.get().root().keys()).containsExactly("jqwik");
  }

  @ParameterizedTest
  @ValueSource(strings = {"page.md", "app.yaml"})
  void aResourceKeepsTheWarningFromItsDecoding(String name) throws IOException {
    Files.write(dir.resolve(name), "---\ntitle: Zoë\n---\n".getBytes(StandardCharsets.ISO_8859_1));
    try (URLClassLoader loader = loader(dir)) {
      assertThat(Layers.builder().classpath(name, loader).build().warnings())
          .extracting(Diagnostic::code)
          .containsExactly("encoding");
    }
  }

  @Test
  void folderIsNotAResource() throws IOException {
    Files.createDirectory(dir.resolve("app.yaml"));
    for (Path entry : List.of(dir, jar(Map.of("app.yaml/", "")))) {
      try (URLClassLoader loader = loader(entry)) {
        assertThat(error(Layers.builder().optionalClasspath("app.yaml", loader)))
            .contains("it is a folder");
      }
    }
  }

  @Test
  void namedModuleNeedsNoOpens() throws Exception {
    Path descriptor = write("src/module-info.java", "module app { requires dev.lamina; }");
    Path main =
        write(
            "src/app/Main.java",
            """
            package app;
            public class Main {
              public static void main(String[] args) {
                System.out.print(dev.lamina.Layers.builder()
                    .classpath("top.yaml").classpath("app/own.yaml").classpath("config/more.yaml")
                    .build().root().toJson());
              }
            }
            """);
    write("out/top.yaml", "a: 1");
    write("out/app/own.yaml", "b: 2");
    write("out/config/more.yaml", "c: 3");
    List<String> modules = new ArrayList<>(List.of(dir.resolve("out").toString()));
    for (Class<?> member :
        List.of(
            Layers.class,
            dev.lamina.annotations.Key.class,
            Class.forName("org.snakeyaml.engine.v2.api.Load"))) {
      modules.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String path = String.join(java.io.File.pathSeparator, modules);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-p",
                    path,
                    "-d",
                    modules.get(0),
                    descriptor.toString(),
                    main.toString()))
        .isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-p", path, "-m", "app/app.Main")
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .endsWith("{\"a\":1,\"b\":2,\"c\":3}");
    assertThat(process.waitFor()).isZero();
  }
}
