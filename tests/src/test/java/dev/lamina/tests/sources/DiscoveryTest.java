package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest extends InFolder {
  private LayersBuilder usualChain(String... args) {
    return Layers.builder()
        .text("defaults.yaml", "title: default\nplugins: [default]", Format.YAML)
        .userConfig("app", "config.toml")
        .optionalFile(dir.resolve("app.yaml"))
        .optionalEnvFile(dir.resolve(".env"), "APP")
        .env("APP")
        .args(args)
        .environment(
            Map.of("XDG_CONFIG_HOME", dir.resolve("xdg").toString(), "APP_PLUGINS", "env"));
  }

  @Test
  void sourcesStackInTheOrderListed() throws IOException {
    write("xdg/app/config.toml", "plugins = ['user']");
    write("app.yaml", "plugins: [project]");
    write(".env", "APP_PLUGINS=dotenv\nOTHER=1");
    assertThat(load(usualChain("--plugins=arg")).plugins())
        .containsExactly("default", "user", "project", "dotenv", "env", "arg");
  }

  @Test
  void absentOptionalFilesAreSilent() {
    assertThat(ServiceBinder.binder().check(usualChain().build())).isEmpty();
  }

  @Test
  void missingValueSaysWhereFilesWereLookedFor() {
    assertThat(error(Layers.builder().optionalFile(dir.resolve("app.yaml"))))
        .contains("searched app.yaml (not found)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "relative/folder"})
  void unusableXdgFolderFallsBackToHome(String xdg) throws IOException {
    write(".config/app/config.toml", "title = 'home'");
    Map<String, String> variables =
        Map.of(
            "XDG_CONFIG_HOME", xdg,
            "HOME", dir.toString(),
            "APPDATA", dir.resolve(".config").toString());
    assertThat(
            load(Layers.builder().environment(variables).userConfig("app", "config.toml")).title())
        .isEqualTo("home");
  }

  @Test
  void pathThroughAFileIsAbsent() throws IOException {
    Path file = write("plain", "").resolve("app/config.yaml");
    assertThat(Layers.builder().optionalFile(file).build().root().keys()).isEmpty();
  }

  @Test
  void faultsOfAllFilesComeTogetherInLayerOrder() throws IOException {
    List<Diagnostic> errors =
        errors(
            Layers.builder()
                .optionalFile(write("z.toml", "a = "))
                .file(dir.resolve("gone.yaml"))
                .optionalFile(Files.createDirectory(dir.resolve("folder.yaml")))
                .optionalFile(Files.createSymbolicLink(dir.resolve("link.yaml"), Path.of("none")))
                .file(write("a.conf", "a: 1"))
                .args("--=1"));
    assertThat(errors)
        .map(error -> error.code() + " " + relative(error.source()))
        .containsExactly(
            "syntax z.toml:1:5",
            "file-not-found gone.yaml",
            "unreadable-file folder.yaml",
            "unreadable-file link.yaml",
            "unknown-format a.conf",
            "invalid-argument argument --=");
  }

  @Test
  void configArgumentReplacesTheProjectFileOnly() throws IOException {
    write("xdg/app/config.toml", "plugins = ['user']");
    write("app.yaml", "broken: [");
    write(".env", "APP_PLUGINS=dotenv");
    Path other = write("other.json", "{\"plugins\": [\"other\"]}");
    List<String> expected = List.of("default", "user", "other", "dotenv", "env");
    assertThat(load(usualChain("--config", other.toString())).plugins()).isEqualTo(expected);
    assertThat(load(usualChain("--config=" + other)).plugins()).isEqualTo(expected);
  }

  @Test
  void repeatedConfigFilesStackAndBorrowTheProjectFormat() throws IOException {
    Path first = write("first", "plugins: [a]");
    Path second = write("second.toml", "plugins = ['b']");
    assertThat(load(usualChain("--config=" + first, "--config=" + second)).plugins())
        .containsExactly("default", "a", "b", "env");
  }

  @Test
  void configFileGoesBeneathTheEnvironmentWithNoProjectFile() throws IOException {
    Path file = write("other.yaml", "title: t\nplugins: [other]");
    LayersBuilder sources =
        Layers.builder()
            .layer(Layer.of("code", Map.of("plugins", List.of("code"))))
            .environment(Map.of("APP_PLUGINS", "env"))
            .env("APP")
            .args("--config", file.toString());
    assertThat(load(sources).plugins()).containsExactly("code", "other", "env");
  }

  @Test
  void configFileMustBeNamedAndExist() {
    assertThat(error(usualChain("--config=" + dir.resolve("no.yaml"))))
        .contains("no.yaml does not exist");
    assertThat(error(usualChain("--config"))).contains("--config needs the path");
    assertThat(error(usualChain("--config="))).contains("--config needs the path");
    assertThat(load(usualChain("--", "--config=no.yaml")).title()).isEqualTo("default");
  }

  @Test
  void profilesLieDirectlyOverTheirFile() throws IOException {
    write("xdg/app/config-eu.toml", "plugins = ['user-eu']");
    write("app.yaml", "plugins: [app]");
    write("app-prod.yaml", "plugins: [prod]");
    write("app-eu.yaml", "plugins: [eu]");
    write(".env.prod", "APP_PLUGINS=dotenv-prod");
    assertThat(load(usualChain().profiles("prod", "", " eu", "prod")).plugins())
        .containsExactly("default", "user-eu", "app", "prod", "eu", "dotenv-prod", "env");
    assertThat(error(usualChain().profiles("../x"))).contains("cannot be the name of a profile");
  }

  @Test
  void hierarchyRunsFromRootToLeaf() throws IOException {
    write("meta.yaml", "plugins: [above]");
    write("site/meta.yaml", "title: t\nplugins: [root]");
    write("site/a/b/meta.yaml", "plugins: [b]");
    Path page = write("site/a/b/page.md", "");
    Path root = dir.resolve("site");
    Path linked = Files.createSymbolicLink(dir.resolve("linked"), root).resolve("a/b");
    for (Path leaf : List.of(page, page.getParent(), root.resolve("a/../a/b"), linked)) {
      assertThat(load(Layers.builder().hierarchy(root, leaf, "meta.yaml")).plugins())
          .containsExactly("root", "b");
    }
    assertThat(load(Layers.builder().hierarchy(root, root, "meta.yaml")).plugins())
        .containsExactly("root");
    assertThat(error(Layers.builder().hierarchy(root, dir, "meta.yaml")))
        .contains("does not lie under site");
  }

  @Test
  void systemPropertiesAreReadUnderTheirPrefix() {
    System.setProperty("discovery-test.title", "from -D");
    try {
      assertThat(load(Layers.builder().systemProperties("discovery-test")).title())
          .isEqualTo("from -D");
    } finally {
      System.clearProperty("discovery-test.title");
    }
  }

  @Test
  void optionsApplyToSourcesListedBeforeThem() {
    Service service =
        load(
            Layers.builder()
                .text("a.toml", "title = '${WHO}'\n[db]\n<< = ${site}", Format.TOML)
                .text("b.yaml", "workers: !expr cores", Format.YAML)
                .placeholders()
                .evaluator(expr -> expr.source().length())
                .environment(Map.of("WHO", "me"))
                .tomlContext(Map.of("site", Map.of("pool-size", 7))));
    assertThat(service.title()).isEqualTo("me");
    assertThat(service.workers()).isEqualTo(5);
    assertThat(service.db().poolSize()).isEqualTo(7);
  }

  @Test
  void aProfilesFileThatIsListedTooCountsOnce() throws IOException {
    Layers layers =
        Layers.builder()
            .profiles("prod")
            .file(write("a.yaml", "p: [a]"))
            .file(write("a-prod.yaml", "p: [b]"))
            .build();
    assertThat(layers.root().get("p").toJson()).isEqualTo("[\"a\",\"b\"]");
  }
}
