package dev.lamina.tests.documents;

import static dev.lamina.annotations.Interpretation.GLOB;
import static dev.lamina.annotations.Interpretation.MARKDOWN;
import static dev.lamina.annotations.Interpretation.PATH;
import static dev.lamina.annotations.Interpretation.STRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Expr;
import dev.lamina.Glob;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Markdown;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Interpret;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterpretationTest {
  @ConfigSchema
  interface Page {
    Optional<Markdown> title();

    @Interpret(MARKDOWN)
    Optional<Markdown> footer();

    @Interpret(STRING)
    Optional<Markdown> label();

    @Concat
    Optional<Markdown> notes();

    List<Markdown> captions();

    @Interpret(PATH)
    List<Path> css();

    @Interpret(PATH)
    Optional<String> logo();

    Optional<Path> output();

    Optional<String> text();

    @Interpret(GLOB)
    List<Glob> resources();

    Optional<Glob> drafts();

    Optional<Expr> when();

    OptionalInt width();
  }

  @TempDir Path root;

  @Test
  void markdownIsParsedInFrontMatterAndLiteralInAConfigFile() throws IOException {
    Layer config = file("_quarto.yml", "title: '*a*'\ncaptions: ['*b*']");
    Layer page = page("a.qmd", "title: '*a*'\ncaptions: ['*c*']");

    assertThat(load(config).title()).contains(Markdown.literal("*a*"));
    assertThat(load(config, page).title()).contains(Markdown.parse("*a*"));
    assertThat(load(config, page).captions())
        .containsExactly(Markdown.literal("*b*"), Markdown.parse("*c*"));
    assertThat(load(Layers.of(config, page).flatten())).isEqualTo(load(config, page));
    assertThat(
            load(Layers.of(page("b.qmd", "sub: {title: '*a*'}")).root().get("sub").asLayer())
                .title())
        .contains(Markdown.parse("*a*"));
  }

  @Test
  void anAnnotationBeatsTheContextAndATagBeatsBoth() throws IOException {
    assertThat(load(file("a.yml", "footer: a")).footer()).contains(Markdown.parse("a"));
    assertThat(load(page("a.md", "label: a")).label()).contains(Markdown.literal("a"));

    Page tagged =
        load(
            file("b.yml", "footer: !str a\nlabel: !md b\ncaptions: !concat,md [c, !str d]"),
            page("b.md", "title: !str e"));
    assertThat(tagged.footer()).contains(Markdown.literal("a"));
    assertThat(tagged.label()).contains(Markdown.parse("b"));
    assertThat(tagged.captions()).containsExactly(Markdown.parse("c"), Markdown.literal("d"));
    assertThat(tagged.title()).contains(Markdown.literal("e"));
  }

  @Test
  void aTagDoesNotReachTheValueThatOverridesIt() throws IOException {
    assertThat(load(file("a.yml", "title: !md a"), file("b.yml", "title: b")).title())
        .contains(Markdown.literal("b"));
    assertThat(load(file("c.toml", "\"title!md\" = 'c'")).title()).contains(Markdown.parse("c"));
  }

  @Test
  void concatJoinsMarkdownAsBlocksThatKeepTheirModes() throws IOException {
    Layer config = file("a.yml", "notes: '*a*'");
    Layer code = Layer.of("code", Map.of("notes", Markdown.parse("**b**")));
    Layer page = page("a.md", "notes: '*c*'");
    Binder<Page> binder = InterpretationTest_PageBinder.binder();

    assertThat(load(config, code, page).notes().orElseThrow().html())
        .isEqualTo("<p>*a*</p>\n<p><strong>b</strong></p>\n<p><em>c</em></p>\n");
    assertThat(load(binder.flatten(Layers.of(config, code)), page))
        .isEqualTo(load(config, code, page));
    assertThat(load(config, page("b.md", "notes: !prefer d")).notes())
        .contains(Markdown.parse("d"));
    assertThat(load(config, page("c.md", "notes: null"), page).notes())
        .contains(Markdown.parse("*c*"));
  }

  @Test
  void eachPathIsRelativeToTheFileThatWroteIt() throws IOException {
    Page page =
        load(
            file("_quarto.yml", "css: [site.css]\nlogo: logo.png"),
            page("posts/a.qmd", "css: [../a.css, !str b.css]"),
            Layer.args("--css=c.css"));

    assertThat(page.css())
        .containsExactly(
            root.resolve("site.css"), root.resolve("a.css"), Path.of("b.css"), Path.of("c.css"));
    assertThat(page.logo()).contains(root.resolve("logo.png").toString());
  }

  @Test
  void aPathStaysAsWrittenUnlessItIsTagged() throws IOException {
    assertThat(load(file("a.yml", "output: out")).output()).contains(Path.of("out"));

    Page tagged = load(file("d/b.yml", "output: !path out\ntext: !path t"));
    assertThat(tagged.output()).contains(root.resolve("d/out"));
    assertThat(tagged.text()).contains(root.resolve("d/t").toString());
  }

  @Test
  void strKeepsPlaceholdersFromExpanding() throws IOException {
    Layers layers =
        Layers.of(page("a.md", "text: !str ${A}\ntitle: ${A}")).withPlaceholders(Map.of("A", "1"));

    assertThat(InterpretationTest_PageBinder.load(layers).text()).contains("${A}");
    assertThat(InterpretationTest_PageBinder.load(layers).title()).contains(Markdown.parse("1"));
  }

  @Test
  void eachGlobIsAnchoredAtTheFileThatWroteIt() throws IOException {
    Page page =
        load(
            file("a.yml", "resources: ['**/*.md']"),
            page("[x]/a.md", "resources: ['*.png']\ndrafts: !glob '_*'"));

    assertThat(page.resources())
        .containsExactly(Glob.of("**/*.md", root), Glob.of("*.png", root.resolve("[x]")));
    assertThat(page.resources().get(0).expand()).containsExactly(root.resolve("[x]/a.md"));
    assertThat(page.drafts()).contains(Glob.of("_*", root.resolve("[x]")));
  }

  @Test
  void aGlobUnderStrMatchesOnlyThatName() throws IOException {
    Glob literal = load(file("a.yml", "resources: [!str '[a].png']")).resources().get(0);

    assertThat(literal.matches(root.resolve("[a].png"))).isTrue();
    assertThat(literal.matches(root.resolve("a.png"))).isFalse();
  }

  @Test
  void aMalformedGlobIsALocatedError() {
    assertThatThrownBy(() -> load(file("a.yml", "resources: [a, 'b[']")))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("resources[1]", "a.yml:1:16", "never closed");
  }

  @Test
  void anExpressionIsKeptWithItsOrigin() throws IOException {
    Expr when = load(file("a.R", "#' ---\n#' when: !expr x > 1\n#' ---")).when().orElseThrow();

    assertThat(when.source()).isEqualTo("x > 1");
    assertThat(when.origin()).hasToString(root.resolve("a.R") + ":2:16");
  }

  @Test
  void onAnotherGetterAnExpressionNeedsTheAppsEvaluator() throws IOException {
    Layers layers = Layers.of(file("a.yml", "width: !expr abc\ntext: !expr de\nwhen: !expr f"));
    Page page =
        InterpretationTest_PageBinder.load(layers.withEvaluator(expr -> expr.source().length()));

    assertThat(page.width()).hasValue(3);
    assertThat(page.text()).contains("2");
    assertThat(page.when()).contains(Expr.of("f"));
    assertThat(InterpretationTest_PageBinder.binder().check(layers))
        .extracting(Diagnostic::code)
        .containsExactly("unevaluated-expression", "unevaluated-expression");
  }

  @Test
  void valuesFromCodeMergeWithFilesAndAreNotInterpretedAgain() throws IOException {
    Glob glob = Glob.of("*.svg", root.resolve("art"));
    Layer code =
        Layer.of(
            "code",
            Map.of(
                "footer", Markdown.literal("*a*"),
                "captions", List.of(Markdown.parse("*b*")),
                "resources", List.of(glob),
                "css", List.of(Path.of("code.css")),
                "when", Expr.of("x")));
    Page page = load(code, file("a.yml", "captions: [c]\nresources: [d]\ncss: [e.css]"));

    assertThat(page.footer()).contains(Markdown.literal("*a*"));
    assertThat(page.captions()).containsExactly(Markdown.parse("*b*"), Markdown.literal("c"));
    assertThat(page.resources()).containsExactly(glob, Glob.of("d", root));
    assertThat(page.css()).containsExactly(Path.of("code.css"), root.resolve("e.css"));
    assertThat(page.when()).contains(Expr.of("x"));
  }

  private static Page load(Layer... layers) {
    return InterpretationTest_PageBinder.load(Layers.of(layers));
  }

  private Layer page(String name, String yaml) throws IOException {
    return file(name, "---\n" + yaml + "\n---\nText.\n");
  }

  private Layer file(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Layer.file(Files.writeString(root.resolve(name), text));
  }
}
