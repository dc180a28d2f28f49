package dev.lamina.packer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ObjectStreamClass;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackerTest {
  @TempDir static Path folder;
  private static Path original;
  private static Path packed;
  private static URLClassLoader loader;

  @BeforeAll
  static void packALibrary() throws Exception {
    run(
        "javac",
        "-Xpkginfo:always",
        "-d",
        folder.resolve("classes"),
        source("module-info", "module shop { exports shop; }"),
        source("shop/package-info", "package shop;"),
        source("shop/internal/package-info", "package shop.internal;"),
        source(
            "shop/Api",
            """
            package shop;
            import java.lang.annotation.*;
            import java.util.*;
            public class Api<T> {
              @Target(ElementType.TYPE_USE) @Retention(RetentionPolicy.RUNTIME)
              public @interface Maybe {}
              public static final int LIMIT = 7;
              private static final String HIDDEN = "inlined";
              private @Maybe List<String> names;
              public class Inner {}
              public record Pair(@Maybe List<String> left) {}
              public static Map.@Maybe Entry<String, Thread.State> entry() { return null; }
              protected static List<Api<String>.Inner> inners() { return null; }
              public static String text() { return HIDDEN + new shop.internal.Work.Step(1); }
              public static void fail() {
                shop.internal.Work.fail();
              }
            }
            """),
        source(
            "shop/internal/Work",
            """
            package shop.internal;
            public class Work extends RuntimeException {
              private static final long serialVersionUID = 42L;
              public record Step(int number) {}
              public static java.util.List<Step> steps() { return null; }
              public static void fail() { throw new Work(); }
            }
            """));
    original = folder.resolve("original.jar");
    run("jar", "--create", "--file", original, "-C", folder.resolve("classes"), ".");
    packed = Files.copy(original, folder.resolve("packed.jar"));
    Packer.main(new String[] {packed.toString()});
    loader = new URLClassLoader(new URL[] {packed.toUri().toURL()}, null);
  }

  @AfterAll
  static void close() throws Exception {
    loader.close();
  }

  @Test
  void keepsEveryClassButThePackageInfoOfInternals() throws Exception {
    try (ZipFile jar = new ZipFile(packed.toFile())) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .containsExactlyInAnyOrder(
              "module-info.class",
              "shop/package-info.class",
              "shop/Api.class",
              "shop/Api$Maybe.class",
              "shop/Api$Inner.class",
              "shop/Api$Pair.class",
              "shop/internal/Work.class",
              "shop/internal/Work$Step.class");
    }
    assertThat(Files.size(packed)).isLessThan(Files.size(original));
    assertThat(run("jar", "--describe-module", "--file", packed)).contains("exports shop");
  }

  @Test
  void aCompilerStillSeesGenericsNestedTypesAndConstants() throws Exception {
    Path user =
        source(
            "User",
            """
            class User extends shop.Api<String> {
              Thread.State state = entry().getValue();
              shop.Api<String>.Inner inner = inners().get(0);
              int number = shop.internal.Work.steps().get(0).number();
              int[] one = new int[switch (number) { case LIMIT -> 1; default -> 0; }];
            }
            """);
    Path out = folder.resolve("user");
    assertThat(run("javac", "-Xlint:all", "-cp", packed, "-d", out, user)).isEmpty();
  }

  @Test
  void reflectionSeesAllOfWhatIsPublic() throws Exception {
    Class<?> api = loader.loadClass("shop.Api");
    assertThat(api.getMethod("entry").getAnnotatedReturnType().getAnnotations()).hasSize(1);
    assertThat(loader.loadClass("shop.Api$Pair").getRecordComponents()[0].getGenericType())
        .hasToString("java.util.List<java.lang.String>");
    assertThat(api.getDeclaredClasses()).hasSize(3);
    assertThat(api.getDeclaredField("names").getGenericType()).isEqualTo(List.class);
  }

  @Test
  void codeRunsAsBefore() throws Exception {
    assertThat(loader.loadClass("shop.Api").getMethod("text").invoke(null))
        .isEqualTo("inlinedStep[number=1]");
    assertThat(
            ObjectStreamClass.lookup(loader.loadClass("shop.internal.Work")).getSerialVersionUID())
        .isEqualTo(42);
  }

  @Test
  void aStackTraceNamesEveryMethodAndHasLinesOutsideInternals() {
    Throwable thrown =
        catchThrowable(() -> loader.loadClass("shop.Api").getMethod("fail").invoke(null));
    StackTraceElement[] frames = thrown.getCause().getStackTrace();
    assertThat(frames[0]).hasToString("shop.internal.Work.fail(Unknown Source)");
    assertThat(frames[1]).hasToString("shop.Api.fail(Api.java:16)");
  }

  /** Maven leaves a jar in place if its classes have not changed. */
  @Test
  void packingTwiceChangesNothing() throws Exception {
    Path again = Files.copy(packed, folder.resolve("again.jar"));
    Packer.main(new String[] {again.toString()});
    assertThat(again).hasSameBinaryContentAs(packed);
  }

  private static Path source(String name, String text) throws Exception {
    Path file = folder.resolve("src").resolve(name + ".java");
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static String run(String tool, Object... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output, true);
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(out, out, words))
        .as("%s", output)
        .isZero();
    return output.toString();
  }
}
