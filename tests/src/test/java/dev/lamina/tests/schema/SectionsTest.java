package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Derived;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.Key;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionsTest {
  interface Named<T> {
    Optional<T> id();
  }

  @ConfigSchema
  interface App extends Named<Integer> {
    Pool pool();

    Optional<Storage> storage();

    Optional<Branch> tree();

    Range range();

    @Interpret(Interpretation.PATH)
    List<Path> folders();

    Optional<String> raw();

    @Key("http.port")
    OptionalInt port();

    @Derived
    default int doubled() {
      return pool().size() * 2;
    }
  }

  record Pool(
      @Default("10") @Min(1) @Max(99) int size,
      @Default("a,b") @Size(max = 2) List<String> tags,
      @Default("x") @NotBlank String name) {
    Pool {
      if (name.equals("reserved")) {
        throw new IllegalArgumentException("that name is taken");
      }
    }
  }

  sealed interface Storage {}

  record Disk(Path folder, @Default("1") int copies) implements Storage {}

  record ObjectStore(String bucket, @Default("1") int copies) implements Storage {}

  interface Branch {
    int value();

    List<Branch> children();
  }

  interface Range {
    default int min() {
      return 1;
    }

    @Max(50)
    default int max() {
      return min() + 1;
    }

    @Check("min must not exceed max")
    default boolean ordered() {
      return min() <= max();
    }
  }

  private static final Binder<App> APP = SectionsTest_AppBinder.binder();

  @Test
  void absentSectionsBindWithTheirDefaults() {
    App app = APP.load(Layers.of());
    assertThat(app.pool()).isEqualTo(new Pool(10, List.of("a", "b"), "x"));
    assertThat(app.range().max()).isEqualTo(2);
    assertThat(app.doubled()).isEqualTo(20);
    assertThat(SectionsTest_AppBinder.origins(app).range().max().toString())
        .startsWith("default of ")
        .endsWith("Range.max()");
    assertThat(SectionsTest_AppBinder.origins(app).pool().tags()).hasSize(2);
  }

  @Test
  void inheritedAndRecursiveSectionsBind() {
    App app =
        APP.load(yaml("{id: 7, tree: {value: 1, children: [{value: 2, children: [{value: 3}]}]}}"));
    assertThat(app.id()).contains(7);
    assertThat(app.tree().orElseThrow().children().get(0).children().get(0).value()).isEqualTo(3);
    assertThat(faults(APP, yaml("doubled: 1"))).containsExactly("unknown-key at 1.yaml:1:1");
  }

  @Test
  void aKeyWithADotInItsNameMatchesInEverySource() {
    for (Layers layers :
        List.of(
            yaml("http.port: 1"), yaml("http: {port: 1}"), Layers.of(env("APP_HTTP_PORT", "1")))) {
      assertThat(APP.load(layers).port()).hasValue(1);
    }
  }

  @Test
  void aLayerThatChangesTheTypeDiscardsTheRest() {
    String disk = "storage: {type: disk, folder: a, copies: 3}";
    assertThat(APP.load(yaml(disk, "storage: {folder: b}", "storage: {type: DISK}")).storage())
        .contains(new Disk(Path.of("b"), 3));
    assertThat(
            APP.load(
                    yaml(disk)
                        .with(env("APP_STORAGE_TYPE", "object-store", "APP_STORAGE_BUCKET", "b")))
                .storage())
        .contains(new ObjectStore("b", 1));
  }

  @Test
  void aBadOrMissingTypeListsTheChoices() {
    assertThat(fault(APP, yaml("storage: {type: disc}")).render())
        .contains("1.yaml:1:17", "one of disk, object-store", "did you mean \"disk\"?");
    assertThat(fault(APP, yaml("storage: {folder: a}")).render())
        .contains("storage.type is required", "one of disk, object-store");
  }

  @Test
  void sectionsFromCodeMergeWithFiles() {
    Layers layers =
        Layers.of(Layer.of("code", Map.of("storage", new Disk(Path.of("a"), 2))))
            .with(yaml("storage: {copies: 5}"));
    assertThat(APP.load(layers).storage()).contains(new Disk(Path.of("a"), 5));
  }

  @Test
  void constraintsAreCheckedAtTheirValues() {
    assertThat(faults(APP, yaml("pool:\n  size: 0\n  tags: [a, b, c]\n  name: ' '")))
        .containsExactly(
            "constraint-violated at 1.yaml:2:9",
            "constraint-violated at 1.yaml:3:9",
            "constraint-violated at 1.yaml:4:9");
    assertThat(fault(APP, yaml("range: {min: 50}")).message())
        .isEqualTo("range.max must be at most 50, found \"51\"");
  }

  @Test
  void checksAndConstructorsFailAtTheirSection() {
    assertThat(fault(APP, yaml("id: 1\nrange: {min: 3, max: 2}")).render())
        .contains("check-failed", "min must not exceed max", "1.yaml:2:1");
    assertThat(fault(APP, yaml("pool: {name: reserved}")).message())
        .isEqualTo("pool is not valid: that name is taken");
  }

  @Test
  void aBadValueIsReportedOnceThoughDefaultsAndChecksReadIt() {
    assertThat(faults(APP, yaml("range: {min: x}")))
        .containsExactly("invalid-value at 1.yaml:1:14");
  }

  @Test
  void eachPathResolvesAgainstTheFileThatWroteIt(@TempDir Path root) throws IOException {
    Path lower = Files.writeString(root.resolve("a.yaml"), "folders: [x, !str y]\nraw: !path r");
    Path higher =
        Files.writeString(
            Files.createDirectory(root.resolve("sub")).resolve("b.toml"),
            "folders = ['z', '../w']");
    Layers layers = Layers.of(Layer.file(lower), Layer.file(higher), env("APP_FOLDERS", "e"));
    App app = APP.load(layers);
    assertThat(app.folders())
        .containsExactly(
            root.resolve("x"),
            Path.of("y"),
            root.resolve("sub/z"),
            root.resolve("w"),
            Path.of("e"));
    assertThat(app.raw()).contains(root.resolve("r").toString());
    assertThat(APP.load(Layers.of(APP.flatten(layers)))).isEqualTo(app);
  }
}
