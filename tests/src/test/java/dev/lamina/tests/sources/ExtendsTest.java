package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtendsTest extends InFolder {
  private LayersBuilder app(String text) throws IOException {
    return Layers.builder().file(write("app.yaml", text)).followExtends();
  }

  @Test
  void isAnOrdinaryKeyUnlessAskedFor() throws IOException {
    Layers layers = Layers.builder().file(write("app.yaml", "extends: none.yaml")).build();
    assertThat(layers.root().keys()).containsExactly("extends");
  }

  @Test
  void pathsAreRelativeToTheFileThatWroteThem() throws IOException {
    write("themes/dark.toml", "extends = '../shared/base.json'\ncss = 'a.css'");
    write("shared/base.json", "{\"title\": \"base\"}");
    LayersBuilder sources = app("extends: themes/dark.toml");
    Service service = load(sources);
    assertThat(service.css()).contains(dir.resolve("themes/a.css"));
    assertThat(relative(ServiceBinder.origins(service).title())).isEqualTo("shared/base.json:1:11");
    assertThat(sources.build().root().keys()).containsExactly("title", "css");
  }

  @Test
  void fileReachedTwiceCountsOnce() throws IOException {
    Path base = write("base.yaml", "title: t\nplugins: [base]");
    Files.createSymbolicLink(dir.resolve("alias.yaml"), base);
    write("a.yaml", "extends: ./base.yaml\nplugins: [a]");
    write("b.properties", "extends[0]=alias.yaml\nplugins=b");
    assertThat(load(app("extends: [a.yaml, b.properties]\nplugins: [app]")).plugins())
        .containsExactly("base", "a", "b", "app");
  }

  @Test
  void listedFileKeepsItsOwnPlace() throws IOException {
    Path base = write("base.yaml", "title: t\nplugins: [base]");
    LayersBuilder appFirst = app("extends: base.yaml\nplugins: [app]").file(base);
    assertThat(load(appFirst).plugins()).containsExactly("app", "base");
    LayersBuilder baseFirst =
        Layers.builder().followExtends().file(base).layer(Layer.file(dir.resolve("app.yaml")));
    assertThat(load(baseFirst).plugins()).containsExactly("base", "app");
  }

  @Test
  void cycleShowsTheChain() throws IOException {
    write("a.yaml", "extends: b.yaml");
    write("b.yaml", "extends: ./a.yaml");
    assertThat(error(app("extends: a.yaml")))
        .contains("a.yaml -> b.yaml -> a.yaml", "--> b.yaml:1:10", "a.yaml:1:10");
    assertThat(error(app("extends: app.yaml"))).contains("app.yaml -> app.yaml");
  }

  @Test
  void unusableTargetIsAnErrorAtItsName() throws IOException {
    Files.createDirectory(dir.resolve("folder"));
    assertThat(error(app("title: t\nextends: sub/none.yaml")))
        .contains("invalid-extends", "--> app.yaml:2:10", "looked for sub/none.yaml");
    assertThat(error(app("extends: [folder]"))).contains("it is a folder", "--> app.yaml:1:11");
    assertThat(error(app("extends: \"a\\0b\""))).contains("invalid-extends", "--> app.yaml:1:10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{a: b}", "''", "[[a]]", "[null]"})
  void valueMustBeNames(String value) throws IOException {
    assertThat(error(app("extends: " + value))).contains("extends must be", "app.yaml:1:");
  }

  @Test
  void brokenTargetsAreAllReported() throws IOException {
    write("a.json", "{");
    write("b.toml", "=");
    assertThat(errors(app("extends: [a.json, b.toml]")))
        .map(error -> relative(error.source()).substring(0, 6))
        .containsExactly("a.json", "b.toml");
  }

  @Test
  void resolverIsAskedFirst() throws IOException {
    write("local.yaml", "plugins: [local]");
    Map<String, Layer> presets =
        Map.of(
            "preset:all", Layer.parse("all", "extends: preset:a11y\nplugins: [all]", Format.YAML),
            "preset:a11y", Layer.of("a11y", Map.of("plugins", List.of("a11y"))));
    LayersBuilder sources =
        app("title: t\nextends: [preset:all, preset:a11y, local.yaml]")
            .followExtends(name -> Optional.ofNullable(presets.get(name)));
    assertThat(load(sources).plugins()).containsExactly("a11y", "all", "local");
  }

  @Test
  void partsOfOneFileAreDifferentPresets() throws IOException {
    Layers presets = Layers.of(Layer.file(write("p.yaml", "a: {plugins: [a]}\nb: {plugins: [b]}")));
    LayersBuilder sources =
        app("title: t\nextends: [a, b]")
            .followExtends(name -> Optional.of(presets.root().get(name).asLayer()));
    assertThat(load(sources).plugins()).containsExactly("a", "b");
  }

  @Test
  void failingResolverGivesALocatedError() throws IOException {
    LayersBuilder sources =
        app("extends: x")
            .followExtends(
                name -> {
                  throw new IllegalStateException("no presets");
                });
    assertThat(error(sources)).contains("--> app.yaml:1:10", "no presets");
  }

  @Test
  void longChainDoesNotOverflow() throws IOException {
    LayersBuilder sources =
        app("title: t\nextends: 10000")
            .followExtends(
                name -> {
                  int next = Integer.parseInt(name) - 1;
                  List<Integer> names = next == 0 ? List.of() : List.of(next);
                  return Optional.of(
                      Layer.of(name, Map.of("extends", names, "plugins", List.of(name))));
                });
    assertThat(load(sources).plugins()).hasSize(10_000).startsWith("1").endsWith("10000");
  }
}
