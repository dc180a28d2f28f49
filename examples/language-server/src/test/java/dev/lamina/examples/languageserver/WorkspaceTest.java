package dev.lamina.examples.languageserver;

import static dev.lamina.examples.languageserver.QueryKind.HIGHLIGHTS;
import static dev.lamina.examples.languageserver.QueryKind.INJECTIONS;
import static dev.lamina.examples.languageserver.QueryKind.LOCALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.lamina.examples.languageserver.Settings.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
  @TempDir Path home;
  @TempDir Path project;

  private Workspace open(String userToml, String projectToml, String... args) throws IOException {
    Files.createDirectories(user());
    Files.writeString(user().resolve("treesitter-ls.toml"), userToml);
    Files.writeString(project.resolve("treesitter-ls.toml"), projectToml);
    return new Workspace(project, Map.of("XDG_CONFIG_HOME", home.toString()), args);
  }

  private Path user() {
    return home.resolve("treesitter-ls");
  }

  private Settings load(String userToml, String projectToml) throws IOException {
    try (Workspace workspace = open(userToml, projectToml)) {
      return workspace.settings();
    }
  }

  @Test
  void needsNoFile() {
    try (Workspace workspace = new Workspace(project, Map.of("XDG_CONFIG_HOME", home.toString()))) {
      assertThat(workspace.settings().autoInstall()).isTrue();
      assertThat(workspace.captureMappings("lua").highlights())
          .containsEntry("variable.builtin", "variable.defaultLibrary");
    }
  }

  private List<Path> searchPathsUnder(String dataHome) {
    try (Workspace workspace =
        new Workspace(
            project, Map.of("XDG_CONFIG_HOME", home.toString(), "XDG_DATA_HOME", dataHome))) {
      return workspace.settings().searchPaths();
    }
  }

  @Test
  void searchPathsDefaultToTheDataFolder() throws IOException {
    Path usual = Path.of(System.getProperty("user.home"), ".local/share/treesitter-ls");
    assertThat(searchPathsUnder(home.resolve("data").toString()))
        .containsExactly(home.resolve("data/treesitter-ls"));
    assertThat(searchPathsUnder("")).containsExactly(usual);
    assertThat(searchPathsUnder("relative")).containsExactly(usual);
    assertThat(load("", "").searchPaths()).containsExactly(usual);
    assertThat(load("", "'searchPaths!concat' = ['p']").searchPaths())
        .containsExactly(usual, project.resolve("p"));
  }

  @Test
  void theWildcardOfAnyLayerLiesBeneathEachEntry() throws IOException {
    Settings settings =
        load(
            """
            languages = { lua.parser = "lua.so", c.queries = [{ path = "c.scm" }] }
            languageServers.ra = { cmd = ["ra"], initializationOptions.check.all = false }
            captureMappings.lua.folds = { fold = "region" }
            """,
            """
            languages._ = { parser = "any.so", queries = [{ path = "any.scm" }] }
            captureMappings._.folds = { fold = "comment", "fold.imports" = "imports" }
            [languageServers._]
            cmd = ["any"]
            workspaceType = "cargo"
            initializationOptions.check = { all = true, onSave = true }
            """);
    assertThat(settings.languages()).containsOnlyKeys("lua", "c");
    assertThat(settings.languages().get("lua").parser()).contains(user().resolve("lua.so"));
    assertThat(highlights(settings)).containsExactly(project.resolve("any.scm"));
    assertThat(settings.languages().get("c").parser()).contains(project.resolve("any.so"));
    assertThat(settings.languages().get("c").queryFiles(HIGHLIGHTS))
        .containsExactly(user().resolve("c.scm"));

    assertThat(settings.languageServers()).containsOnlyKeys("ra");
    Settings.Server server = settings.languageServers().get("ra");
    assertThat(server.cmd()).containsExactly("ra");
    assertThat(server.workspaceType()).isEqualTo(Settings.WorkspaceType.CARGO);
    assertThat(server.initializationOptions().orElseThrow().toJson())
        .isEqualTo("{\"check\":{\"all\":false,\"onSave\":true}}");

    assertThat(settings.captureMappings()).containsOnlyKeys("lua");
    assertThat(settings.captureMappings().get("lua").folds())
        .containsOnly(entry("fold", "region"), entry("fold.imports", "imports"));
  }

  @Test
  void aLanguageThatNoLayerNamesGetsTheWildcard() throws IOException {
    try (Workspace workspace =
        open(
            "languages = { _.parser = 'any.so', lua.parser = 'lua.so' }",
            "captureMappings._.folds.fold = 'region'")) {
      assertThat(workspace.language("zig").parser()).contains(user().resolve("any.so"));
      assertThat(workspace.language("lua").parser()).contains(user().resolve("lua.so"));
      assertThat(workspace.captureMappings("zig").folds()).containsOnly(entry("fold", "region"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parser = 'a'                            | parser = 'b'                | c lua rust
          bridge.rust.enabled = true              | parser = 'b'                | rust
          bridge.rust.enabled = true              | bridge = {}                 | ""
          parser = 'a'                            | bridge = {}                 | ""
          bridge = {}                             | parser = 'b'                | ""
          bridge = {}                             | bridge.lua = {}             | lua
          bridge.rust = {}                        | bridge.lua = {}             | lua rust
          bridge = { rust = {}, lua = {} }        | bridge.lua.enabled = false  | rust
          bridge = { c = {}, lua.enabled = false } | bridge.lua = {}            | c
          bridge.rust = {}                        | 'bridge!prefer'.lua = {}    | lua
          """,
      quoteCharacter = '"')
  void anAbsentBridgeInheritsAndAnEmptyOneClears(String lower, String higher, String bridged)
      throws IOException {
    String low = "[languages.md]\n" + lower + "\n";
    String wildcard = "[languages._]\n" + lower + "\n";
    String high = "[languages.md]\n" + higher + "\n";
    assertThat(bridged(load(low, high))).as("from a lower layer").isEqualTo(bridged);
    assertThat(bridged(load("", wildcard + high))).as("from _").isEqualTo(bridged);
    assertThat(bridged(load(high, wildcard))).as("from a higher layer's _").isEqualTo(bridged);
  }

  private static String bridged(Settings settings) {
    return String.join(
        " ",
        Stream.of("c", "lua", "rust").filter(settings.languages().get("md")::bridges).toList());
  }

  @Test
  void theEditorClearsBridgesButCannotUnsetOne() throws IOException {
    try (Workspace workspace = open("languages.md.bridge = { rust = {}, lua = {} }", "")) {
      assertThatThrownBy(
              () ->
                  workspace.setEditorOptions(
                      "{\"languages\": {\"md\": {\"bridge\": {\"lua\": null}}}}"))
          .hasMessageContainingAll("languages.md.bridge.lua must not be null", "editor:1:41");
      assertThat(bridged(workspace.settings())).isEqualTo("lua rust");
      workspace.setEditorOptions("{\"languages\": {\"md\": {\"bridge\": {}}}}");
      assertThat(bridged(workspace.settings())).isEmpty();
    }
  }

  @Test
  void aFaultInTheWildcardIsLocated() {
    assertThatThrownBy(() -> load("", "[captureMappings._.fold]"))
        .hasMessageContainingAll("treesitter-ls.toml:1:20", "did you mean \"folds\"?");
  }

  @Test
  void eachLayerReplacesTheListsBelow() throws IOException {
    try (Workspace workspace =
        open("searchPaths = ['u']\nautoInstall = false", "searchPaths = ['p']")) {
      assertThat(workspace.settings().searchPaths()).containsExactly(project.resolve("p"));
      assertThat(workspace.settings().autoInstall()).isFalse();
      workspace.setEditorOptions("{\"searchPaths\": []}");
      assertThat(workspace.settings().searchPaths()).isEmpty();
    }
  }

  @Test
  void configReplacesTheProjectFileAndMustExist() throws IOException {
    Path other = Files.writeString(home.resolve("other.toml"), "searchPaths = ['o']");
    try (Workspace workspace = open("", "autoInstall = false", "--config", other.toString())) {
      assertThat(workspace.settings().searchPaths()).containsExactly(home.resolve("o"));
      assertThat(workspace.settings().autoInstall()).isTrue();
    }
    assertThatThrownBy(() -> open("", "", "--config", "absent.toml"))
        .hasMessageContaining("file-not-found");
  }

  @Test
  void mapsMergeAtEveryDepth() throws IOException {
    Settings settings =
        load(
            """
            languages.md = { parser = "md.so", bridge = { rust = {}, lua.enabled = true } }
            captureMappings._.highlights."variable.builtin" = "keyword"
            [languageServers.ra]
            cmd = ["ra", "--slow"]
            languages = ["rust"]
            workspaceType = "cargo"
            initializationOptions.cargo = { all = true, features = ["a"] }
            """,
            """
            languages.md.bridge.lua.enabled = false
            captureMappings._.highlights.variable = "property"
            captureMappings.md.locals."local.scope" = "namespace"
            [languageServers.ra]
            cmd = ["ra"]
            initializationOptions.cargo.features = ["b"]
            """);
    Language markdown = settings.languages().get("md");
    assertThat(markdown.parser()).contains(user().resolve("md.so"));
    assertThat(markdown.bridge().orElseThrow()).containsOnlyKeys("rust", "lua");
    Settings.Server server = settings.languageServers().get("ra");
    assertThat(server.cmd()).containsExactly("ra");
    assertThat(server.languages()).containsExactly("rust");
    assertThat(server.workspaceType()).isEqualTo(Settings.WorkspaceType.CARGO);
    assertThat(server.initializationOptions().orElseThrow().toJson())
        .isEqualTo("{\"cargo\":{\"all\":true,\"features\":[\"b\"]}}");
    Settings.CaptureMappings mappings = settings.captureMappings().get("md");
    assertThat(mappings.highlights())
        .containsOnly(
            entry("variable.builtin", "keyword"),
            entry("function.builtin", "function.defaultLibrary"),
            entry("variable", "property"));
    assertThat(mappings.locals()).containsOnly(entry("local.scope", "namespace"));
  }

  @Test
  void theFilesNameDecidesAMissingKind() throws IOException {
    Settings settings =
        load(
            "",
            """
            languages.lua.queries = [
              { path = "my-locals.scm" },
              { path = "injections.scm" },
              { path = "locals/extra.scm" },
              { path = "highlights.scm", kind = "locals" },
            ]
            """);
    assertThat(settings.languages().get("lua").queries())
        .extracting(Language.Query::kind)
        .containsExactly(LOCALS, INJECTIONS, HIGHLIGHTS, LOCALS);
  }

  @Test
  void queriesReplaceUnlessATagAppends() throws IOException {
    String user = "languages.lua.queries = [{ path = 'u.scm' }]";
    assertThat(highlights(load(user, "languages.lua.queries = [{ path = 'p.scm' }]")))
        .containsExactly(project.resolve("p.scm"));
    assertThat(highlights(load(user, "languages.lua.'queries!concat' = [{ path = 'p.scm' }]")))
        .containsExactly(user().resolve("u.scm"), project.resolve("p.scm"));
  }

  @Test
  void oldListsFollowQueriesAndWarnInEachLayer() throws IOException {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.lamina");
    logger.setFilter(record -> !warnings.add(record.getMessage()));
    Settings settings;
    try {
      settings =
          load(
              "[languages.lua]\nhighlights = ['u.scm']\nlocals = ['l.scm']",
              "[languages.lua]\n\nhighlights = ['p.scm']\nqueries = [{ path = 'q.scm' }]");
    } finally {
      logger.setFilter(null);
    }
    assertThat(highlights(settings))
        .containsExactly(project.resolve("q.scm"), project.resolve("p.scm"));
    assertThat(settings.languages().get("lua").queryFiles(LOCALS))
        .containsExactly(user().resolve("l.scm"));
    assertThat(warnings).hasSize(3).allMatch(text -> text.startsWith("warning[deprecated-key]"));
    assertThat(warnings.get(0))
        .contains(user().resolve("treesitter-ls.toml") + ":2:1", "use queries");
    assertThat(warnings.get(1)).contains(user().resolve("treesitter-ls.toml") + ":3:1");
    assertThat(warnings.get(2)).contains(project.resolve("treesitter-ls.toml") + ":3:1");
  }

  @Test
  void theEditorUnsetsWithNullUntilItSendsOtherOptions() throws IOException {
    try (Workspace workspace =
        open("languages = { lua.parser = 'l.so', c = {} }", "autoInstall = false")) {
      Settings before = workspace.settings();
      workspace.setEditorOptions(
          "{\"autoInstall\": null, \"languages\": {\"lua\": {\"parser\": null}, \"c\": null}}");
      assertThat(workspace.settings().autoInstall()).isTrue();
      assertThat(workspace.settings().languages()).containsOnlyKeys("lua");
      assertThat(workspace.settings().languages().get("lua").parser()).isEmpty();
      workspace.setEditorOptions("null");
      assertThat(workspace.settings()).isEqualTo(before);
    }
  }

  @Test
  void badOptionsLeaveTheSettingsAsTheyWere() throws IOException {
    try (Workspace workspace = open("", "")) {
      workspace.setEditorOptions("{\"autoInstall\": false}");
      assertThatThrownBy(() -> workspace.setEditorOptions("{\"autoInstal\": true}"))
          .hasMessageContainingAll("editor:1:2", "did you mean \"autoInstall\"?");
      assertThat(workspace.settings().autoInstall()).isFalse();
    }
  }

  private static List<Path> highlights(Settings settings) {
    return settings.languages().get("lua").queryFiles(HIGHLIGHTS);
  }
}
