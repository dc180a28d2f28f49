package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.processor.Build.Compiler;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedCodeTest {
  @TempDir static Path folder;
  private static Build javac;

  @BeforeAll
  static void compileWithoutWarnings() throws IOException {
    javac = everything(Compiler.JAVAC).succeeds();
  }

  private static Build everything(Compiler compiler) throws IOException {
    return new Build(folder, compiler)
        .resource("golden/AppConfig.java")
        .resource("valid/Shapes.java")
        .resource("valid/Clashes.java")
        .resource("valid/Outer.java");
  }

  @Test
  void matchesTheGoldenFiles() throws IOException {
    assertGolden("AppConfigBinder.txt", javac.generated("golden/AppConfigBinder.java"));
    assertGolden("AppConfig.schema.json", javac.described("golden.AppConfig.schema.json"));
    assertGolden("AppConfig.md", javac.described("golden.AppConfig.md"));
  }

  /** To accept a change, run with {@code -Dlamina.golden=update} and review the diff. */
  private static void assertGolden(String name, String actual) throws IOException {
    Path file = Build.RESOURCES.resolve("golden").resolve(name);
    if ("update".equals(System.getProperty("lamina.golden"))) {
      Files.writeString(file, actual);
    }
    assertThat(actual).isEqualTo(Files.readString(file));
  }

  @Test
  void ecjUnderATurkishLocaleWritesTheSameBinders() throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Build ecj = everything(Compiler.ECJ).succeeds();
      for (String name :
          List.of("golden/AppConfig", "valid/Shapes", "valid/Clashes", "valid/Outer_Inner")) {
        assertThat(ecj.generated(name + "Binder.java"))
            .isEqualTo(javac.generated(name + "Binder.java"));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aRedeclaredGetterBindsOnceWithItsNearestPolicy() throws IOException {
    assertThat(oneLine("valid/ShapesBinder.java"))
        .containsOnlyOnce("\"name\", \"title\", Type.of(String.class))")
        .containsOnlyOnce("\"tags\", \"tags\"")
        .contains("\"tags\", Type.list(Type.of(String.class)).concat())")
        .contains("\"min\", Type.of(Long.class))");
  }

  @Test
  void entryDefaultsAreInheritedLikeAnyPolicy() throws IOException {
    String beans = "Type.map(Type.of(String.class), Type.section(BEAN_TYPE))";
    assertThat(oneLine("valid/ShapesBinder.java"))
        .contains("\"inherited\", " + beans + ".entryDefaults(\"_\"))")
        .contains("\"kept\", " + beans + ".prefer().entryDefaults(\"_\"))")
        .contains("\"renamed\", " + beans + ".entryDefaults(\"all\"))")
        .contains("SHAPE_TYPE)).entryDefaults(\"*\")", ".mergedBy(\"name\").shallow()");
  }

  @Test
  void onlyARootHasItsPrefix() throws IOException {
    assertThat(oneLine("valid/Shapes_RedeclaredBinder.java"))
        .contains("String prefix() { return switch (number) { case 0 -> \"own.place\"; default");
    assertThat(oneLine("valid/ShapesBinder.java")).doesNotContain("own.place");
  }

  @Test
  void aHugeJavadocReachesTheHelpWhole() throws Exception {
    String huge = "\u20ac\ud83d\ude00 $L \"word\" ".repeat(9_000).strip();
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source(
                "App.java",
                """
                @dev.lamina.annotations.ConfigSchema
                public interface App {
                  /** %s */ int port();
                  int plain();
                  Pool pool();
                  /** Its own. */ Pool spare();
                  /** A pool. */ record Pool(int size) {}
                }
                """
                    .formatted(huge))
            .succeeds();

    assertThat(build.generated("AppBinder.java")).containsOnlyOnce("List<String> descriptions()");
    try (URLClassLoader loader = build.loader()) {
      Field root = loader.loadClass("AppBinder").getDeclaredField("APP_TYPE");
      root.setAccessible(true);
      Method descriptions = root.get(null).getClass().getDeclaredMethod("descriptions");
      descriptions.setAccessible(true);
      assertThat(descriptions.invoke(root.get(null)))
          .isEqualTo(List.of(huge, "", "A pool.", "Its own."));
    }
  }

  @Test
  void beanPrefixesAreNotPartOfTheKey() throws IOException {
    assertThat(oneLine("valid/ShapesBinder.java"))
        .contains("\"getHostName\", \"host-name\"", "\"isEnabled\", \"enabled\"")
        .contains("\"getJdbcUrl\", \"jdbc-url\"", "\"determineUrl\", \"determine-url\"");
  }

  @Test
  void constraintsOnACanonicalConstructorOrAConvertedListAreCompiled() throws IOException {
    assertThat(oneLine("valid/ShapesBinder.java"))
        .contains("min(\"77\", true)", "size(0, 78)", "size(0, 7)");
  }

  @Test
  void theJdksDefaultMethodsAreNotKeys() throws IOException {
    assertThat(oneLine("valid/ShapesBinder.java"))
        .contains("\"get\", \"get\"")
        .doesNotContain("spliterator");
  }

  @Test
  void eachConstraintIsCompiledOnceAtItsOwnLevel() throws IOException {
    assertThat(oneLine("valid/ShapesBinder.java"))
        .contains(
            "Type.list(Type.of(String.class).constrained(Constraint.notBlank()).constrained(Constraint.email())).constrained(Constraint.size(1, Integer.MAX_VALUE)).unique()",
            "class).constrained(Constraint.pattern(\"\\\\w+\", 0)).constrained(Constraint.pattern(\"a.*\", 2)));",
            ".message(\"at most 3, please\")",
            "List.of(\"too large\")");
  }

  @Test
  void aRootThatIsNotPublicHasABinderThatIsNot() throws IOException {
    assertThat(javac.generated("valid/Outer_InnerBinder.java"))
        .contains("\nfinal class Outer_InnerBinder", "origins(Layers layers)");
  }

  @Test
  void allowsForNamesakesInThePackage() throws IOException {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source("p/String.java", "package p; public record String(int length) {}")
            .source("p/Override.java", "package p; class Override {}")
            .source("p/Origin.java", "package p; public enum Origin { HERE }")
            .source(
                "p/Server.java",
                "package p; public interface Server { default int id() { return 1; } }")
            .source(
                "p/App.java",
                """
                package p;
                @dev.lamina.annotations.ConfigSchema
                public interface App {
                  java.lang.String name();
                  String own();
                  java.util.Map<Origin, p.Server> outer();
                  Server inner();
                  interface Server { int port(); }
                }
                """)
            .succeeds();
    assertThat(build.generated("p/AppBinder.java"))
        .contains("java.lang.String name()", "p.Server> outer()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int Integer(); @jakarta.validation.constraints.Size(min = 1) String name();",
        "int Type = 1, dev = 2; int port();",
        "int Property = 1; interface dev {} int port();",
        "interface AppBinder {} java.util.Collection<String> names();",
        "App NONE = null; int AppKeys();",
        "value.Id id();",
        "section.Level level();"
      })
  void allowsForNamesThatHideWhatAnInitializerCalls(String members) throws IOException {
    new Build(folder, Compiler.JAVAC)
        .source(
            "value/Id.java",
            "package value; public record Id() { public static Id of(String s) { return null; } }")
        .source("section/Level.java", "package section; public enum Level { LOW }")
        .source(
            "p/App.java",
            "package p; @dev.lamina.annotations.ConfigSchema interface App {" + members + "}")
        .succeeds();
  }

  @Test
  void readsALongChainOfSections() throws IOException {
    String links =
        IntStream.range(0, 300)
            .mapToObj(i -> "record S" + i + "(S" + (i + 1) + " next) {}")
            .collect(Collectors.joining());
    Build build =
        new Build(folder, Compiler.JAVAC)
            .options("-proc:only")
            .source(
                "App.java",
                "@dev.lamina.annotations.ConfigSchema interface App { S0 first(); record S300() {}"
                    + links
                    + "}")
            .succeeds();
    assertThat(build.generated("AppBinder.java")).contains("new App.S300()");
  }

  @Test
  void sectionsThatFillSeveralClassesKeepTheirOwnKeysAndChecks() throws Exception {
    String keys =
        IntStream.range(0, 90).mapToObj(i -> "int k" + i).collect(Collectors.joining(", "));
    String sections =
        IntStream.range(0, 70)
            .mapToObj(
                i ->
                    """
                    java.util.Optional<S%1$d> s%1$d();
                    record S%1$d(%2$s) { @Check("not %1$d") boolean ok() { return k89 == %1$d; } }
                    """
                        .formatted(i, keys.replace("int", "@Default(\"0\") int")))
            .collect(Collectors.joining());
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source(
                "App.java",
                "import dev.lamina.annotations.*; @ConfigSchema public interface App {"
                    + sections
                    + "}")
            .succeeds();

    try (URLClassLoader loader = build.loader()) {
      Binder<?> binder = (Binder<?>) loader.loadClass("AppBinder").getMethod("binder").invoke(null);
      Layer layer = Layer.parse("a.yaml", "s0: {}\ns33: {k89: 33}\ns69: {k89: 1}", Format.YAML);
      assertThat(binder.check(Layers.of(layer)))
          .singleElement()
          .satisfies(fault -> assertThat(fault.message()).contains("s69", "not 69"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "interface App {}",
        "interface App { T t(); Sections sections(); }",
        "interface App { number n(); }"
      })
  void sectionsMayBeEmptyOrNamedAsTheirSharedClassNamesItsParts(String types) throws IOException {
    new Build(folder, Compiler.JAVAC)
        .source("T.java", "record T(int number) {}")
        .source("Sections.java", "enum Sections { A }")
        .source("number.java", "record number(int instance, int index, int type) {}")
        .source("App.java", "@dev.lamina.annotations.ConfigSchema " + types)
        .succeeds();
  }

  @Test
  void worksInTheDefaultPackageUnderWerror() throws IOException {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .options("-Werror")
            .source("Type.java", "public enum Type { A }")
            .source("Section.java", "public interface Section { Type type(); }")
            .source(
                "App.java",
                "@dev.lamina.annotations.ConfigSchema public interface App { Section section(); }")
            .succeeds();
    assertThat(build.generated("AppBinder.java")).doesNotContain("\n@SuppressWarnings");
    assertThat(build.described("App.md")).contains("`section.type`");
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, ''", "JAVAC, 'package p;'", "ECJ, ''", "ECJ, 'package p;'"})
  void typedLayersAllowForNamesakesInThePackage(Compiler compiler, String head) throws IOException {
    Build build = new Build(folder, compiler);
    String home = head.isEmpty() ? "" : "p/";
    for (String type :
        List.of(
            "record Layer(int id) {}",
            "record Draft(int id) {}",
            "enum Consumer { ONE }",
            "enum LayersBuilder { ONE }",
            "class Deprecated {}",
            "class Class {}",
            "class T {}",
            "class AppDraft implements dev.lamina.Merger<Integer> {"
                + " public Integer merge(Integer a, Integer b) { return a; } }",
            "class Use { dev.lamina.Layer made = AppBinder.layer(\"test\","
                + " c -> c.layer(l -> l.id(1)).draft(new Draft(2)).consumer(Consumer.ONE)); }",
            """
            interface App {
              Layer layer();
              Draft draft();
              Consumer consumer();
              LayersBuilder builder();
              @java.lang.Deprecated @dev.lamina.annotations.MergeWith(AppDraft.class) int most();
            }
            """)) {
      String name = type.split("[ (]", -1)[1];
      String mark = name.equals("App") ? "@dev.lamina.annotations.ConfigSchema " : "";
      build.source(home + name + ".java", head + mark + type);
    }

    assertThat(build.succeeds().generated(home + "AppBinder.java"))
        .contains("class AppDraft2", "class AppOrigins");
  }

  @Test
  void aSetterHasItsGettersTypeWithoutTheWrappers() throws IOException {
    assertThat(oneLine("valid/ShapesBinder.java"))
        .contains("count(int value)", "ratio(double value)", "tokens(List<String> value)")
        .contains("ports(Consumer<RangeOfIntegerDraft> values)", "min(Integer value)")
        .contains("@Deprecated public ShapesDraft legacy(boolean value)");
    assertThat(oneLine("valid/ClashesBinder.java"))
        .contains("equals__(Object value)", "equals(boolean value)", " class_(");
  }

  @Test
  void aSchemaMayHoldAnInstanceOfItself() throws Exception {
    Build build =
        new Build(folder, Compiler.JAVAC)
            .source(
                "App.java",
                """
                @dev.lamina.annotations.ConfigSchema
                public interface App {
                  App DEFAULTS = AppBinder.load(dev.lamina.Layers.of());
                  default int port() { return 80; }
                }
                """)
            .succeeds();

    try (URLClassLoader loader = build.loader()) {
      Object loaded =
          loader.loadClass("AppBinder").getMethod("load", Layers.class).invoke(null, Layers.of());
      assertThat(loaded)
          .hasToString("App[port=80]")
          .isEqualTo(loader.loadClass("App").getField("DEFAULTS").get(null));
    }
  }

  private static String oneLine(String path) throws IOException {
    return javac.generated(path).replaceAll("\\s+\\.", ".").replaceAll("\\s+", " ");
  }
}
