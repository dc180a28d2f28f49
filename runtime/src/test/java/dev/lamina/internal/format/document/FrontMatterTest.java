package dev.lamina.internal.format.document;

import static dev.lamina.internal.format.document.DocumentFixtures.errorOf;
import static dev.lamina.internal.format.document.DocumentFixtures.keys;
import static dev.lamina.internal.format.document.DocumentFixtures.notebook;
import static dev.lamina.internal.format.document.DocumentFixtures.parse;
import static dev.lamina.internal.format.document.DocumentFixtures.sourceOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FrontMatterTest {
  static Stream<Arguments> documents() {
    return Stream.of(
        arguments("a.md", "---\nk: v\n---\nText\n\n---\nother: 1\n---\n", "2:4"),
        arguments("a.md", "\ufeff---  \r\nk: v\r\n...", "2:4"),
        arguments("a.md", "\n\n--- # settings\rk: v\r---\r", "4:4"),
        arguments("a.md", "---\n\n# note\nk: v\n---\n", "4:4"),
        arguments("a.py", "# ---\n# k: v\n# ---\n# a comment\nx = 1\n", "2:6"),
        arguments(
            "a.py",
            "#!/usr/bin/env python\n# -*- coding: utf-8 -*-\n# ---\n#\n\n# k: v\n# ---",
            "6:6"),
        arguments("a.py", "# Licence: MIT\n\n# ---\n# k: v\n# ---\n", "4:6"),
        arguments("a.py", "# Licence\n\n# %% Intro [markdown]\n# ---\n# k: v\n# ---\n", "5:6"),
        arguments("a.py", "#%%\n\n#%%[md]\n#---\n#k: v\n#---\n", "5:5"),
        arguments("a.py", "# %%\n# ---\n# k: v\n# ---\n", "3:6"),
        arguments("a.jl", "# %% [raw]\n\n# ---\n# k: v\n# ---\n# %%\nx = 1", "4:6"),
        arguments(
            "a.py", "# %% [markdown]\n\"\"\"\n---\n# %% a comment\nk: v\n---\n\"\"\"\n", "5:4"),
        arguments("a.py", "# %% [markdown]\nr'''---\nk: v\n---'''", "3:4"),
        arguments(
            "a.r", "# %% [markdown]\n# ---\n# k: v\n# ---\n# %%\n#' Adds.\nf <- sum\n", "3:6"),
        arguments("a.R", "#' ---\n#' k: v\n#' ---\n# %%\nplot(cars)\n", "2:7"),
        arguments(
            "a.R", "#!/usr/bin/env Rscript\n# Licence\n##' ---\n\n##' k: v\n##' ---\n", "5:8"),
        arguments(
            "a.py",
            "# ---\n# jupyter:\n#   jupytext:\n#     formats: ipynb,py\n# ---\n\n# %% [markdown]\n# ---\n# k: v\n# ---\n",
            "9:6"),
        arguments(
            "a.py",
            "# ---\n# k: v\n# ---\ns = \"\"\"\n# %% [raw]\n# ---\n# x: 1\n# ---\n\"\"\"\n",
            "2:6"),
        arguments("a.jl", "#=\n---\nk: v\n---\n=#\nx = 1\n", "3:4"),
        arguments("a.jl", "# Licence\n\n#= ---\nk: v\n--- =#\n", "4:4"),
        arguments("a.jl", "# %% [markdown]\n#=\n---\nk: v\n---\n#= a =#\n=#\n# %%\nx = 1", "4:4"),
        arguments(
            "a.py", "# ---\n# k: v\n# jupyter:\n#   kernelspec:\n#     name: x\n# ---", "2:6"),
        arguments("a.py", "# ---\n# jupyter:\n#   jupytext: {}\n#\n# k: v\n# ---\n", "5:6"),
        arguments("a.R", "#' ---\n#' jupyter:\n#'   jupytext: {}\n#' k: v\n#' ---\n", "4:7"),
        arguments("a.Rmd", "---\njupyter:\n  jupytext: {}\nk: v\n---\n", "4:4"),
        arguments("a.md", "---\nk: v\njupyter:\n  jupytext: {}\n---\n", "2:4"),
        arguments("unnamed", "#' ---\n#' k: v\n#' ---\n", "2:7"));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void placesAValueWhereItsAuthorSeesIt(String name, String text, String place) {
    Tree tree = parse(name, text);

    assertThat(keys(tree)).containsExactly("k");
    assertThat(sourceOf(tree, "k")).hasToString(name + ":" + place);
    assertThat(tree.warnings()).isEmpty();
    assertThat(tree.root().input().kind()).isEqualTo(Input.Kind.DOCUMENT);
  }

  static Stream<Arguments> withoutFrontMatter() {
    return Stream.of(
        arguments("a.md", ""),
        arguments("a.md", "---\n---\n"),
        arguments("a.md", "Title\n---\nk: v\n---\n"),
        arguments("a.md", "---\n\nA page that starts with a rule.\n\n---\n"),
        arguments("a.md", "----\nk: v\n----\n"),
        arguments("a.py", ""),
        arguments("a.py", "import os\n# ---\n# k: v\n# ---\n"),
        arguments("a.py", "# Tools\n# ---\n# for the build\n"),
        arguments("a.R", "#' Text\n#'\n#' ---\n#' k: v\n#' ---\n"),
        arguments("a.ipynb", ""),
        arguments("a.ipynb", notebook()),
        arguments("a.ipynb", notebook("code", "---\nk: v\n---")),
        arguments("a.ipynb", notebook("markdown", "Text", "markdown", "---\n\nk: v\n\n---")),
        arguments("a.ipynb", notebook("markdown", "Text", "markdown", "---\nNote: this\n---")),
        arguments("a.ipynb", notebook("markdown", "A", "markdown", "```\n\n---\nk: v\n---\n```")),
        arguments("a.md", "Title\n=======\n\n```\n<<<<<<< HEAD\n=======\n>>>>>>> b\n```\n"),
        arguments("a.jl", "#=\nA licence.\n=#\nx = 1\n"),
        arguments("a.py", "# ---\n# jupyter:\n#   kernelspec:\n#     name: ir\n# ---\n"));
  }

  @ParameterizedTest
  @MethodSource("withoutFrontMatter")
  void noFrontMatterIsAnEmptyLayer(String name, String text) {
    assertThat(keys(parse(name, text))).isEmpty();
    assertThat(parse(name, text).warnings()).isEmpty();
  }

  static Stream<Arguments> unclosed() {
    return Stream.of(
        arguments("a.md", "---\nk: v\n\nText", "a.md:1:1"),
        arguments("a.py", "# ---\n# k: v\nx = 1\n# ---\n", "a.py:1:3"),
        arguments("a.py", "# %% [markdown]\n# ---\n# k: v\n# %% [markdown]\n# ---\n", "a.py:2:3"),
        arguments("a.py", "# %% [markdown]\n\"\"\"\n---\nk: v\n---\n\\", "a.py:2:1"),
        arguments("a.R", "#' ---\n#' k: v\nx <- 1\n#' ---\n", "a.R:1:4"),
        arguments(
            "a.ipynb", notebook("raw", "---\nk: v", "raw", "---"), "a.ipynb [cell 1, raw]:1:1"));
  }

  @ParameterizedTest
  @MethodSource("unclosed")
  void anUnclosedBlockIsAnErrorAtItsOpening(String name, String text, String place) {
    Diagnostic error = errorOf(() -> parse(name, text));

    assertThat(error.message()).contains("never closed");
    assertThat(error.source()).hasToString(place);
  }

  @Test
  void warnsOfFrontMatterThatIsNotRead() {
    assertThat(parse("a.ipynb", notebook("code", "x = 1", "raw", "---\nk: v\n---")).warnings())
        .extracting(warning -> warning.source().toString())
        .containsExactly("a.ipynb [cell 2, raw]:1:1");
    assertThat(parse("a.md", "+++\nk = 1\n+++\n").warnings())
        .singleElement()
        .asString()
        .contains("+++ lines is not read");
  }

  static Stream<Arguments> nearMisses() {
    return Stream.of(
        arguments("a.md", " ---\n k: v\n ---\n", "1:1", "start of the line"),
        arguments("a.md", "```markdown\n---\nk: v\n---\n```\n", "1:1", "delete the fences"),
        arguments("a.py", "'''\n---\nk: v\n---\n'''\n", "2:1", "in a string"),
        arguments(
            "a.ipynb [cell 2, markdown]",
            notebook("markdown", "Text", "markdown", "---\nk: v\n---"),
            "1:1",
            "first cell"),
        arguments(
            "a.ipynb [cell 2, markdown]",
            notebook("markdown", "Text", "markdown", "More\n\n---\nk:\n- v\n---"),
            "3:1",
            "first cell"),
        arguments(
            "a.py", "# %% [md]\n# Text\n# %% [md]\n# ---\n# k: v\n# ---\n", "4:3", "first cell"),
        arguments("a.md", "\u2014\nk: v\n\u2014\n", "1:1", "U+2014"),
        arguments("a.md", "---\u00a0\nk: v\n---\n", "1:1", "U+00A0"),
        arguments("a.md", "<!--\nLicence\n-->\n\n---\nk: v\n---\n", "5:1", "move the comment"),
        arguments(
            "a.py", "\"\"\"Docs.\n\nMore.\"\"\"\n# ---\n# k: v\n# ---\n", "4:3", "first cell"),
        arguments(
            "a.ipynb [cell 2, markdown]",
            notebook("raw", "x", "markdown", "---\nk: v\n---"),
            "1:1",
            "first cell"));
  }

  @ParameterizedTest
  @MethodSource("nearMisses")
  void aNearMissIsNotPassedOverInSilence(String place, String text, String line, String hint) {
    Tree tree = parse(place.replaceAll(" .*", ""), text);

    assertThat(keys(tree)).isEmpty();
    assertThat(tree.warnings()).singleElement().asString().contains(place + ":" + line, hint);
  }

  @Test
  void aMarkerInsideAStringStartsNoCell() {
    String code =
        "a = '\"\"\"' # \"\"\"\n# %%\nb = f(\"\"\"\n# %%\n\"\"\", '''\n# %%\n''')\n# %%\nc = x' * \"\"\"\n# %%\nd\n";

    assertThat(Script.cells(new SourceText("a.py", code), Bounds.DEFAULT))
        .map(cell -> cell.text().charAt(0))
        .containsExactly('a', 'b', 'c', 'd');
  }

  static Stream<Arguments> strings() {
    return Stream.of(
        arguments(
            "a.R", "a <- \"x\n# %%\n\\\"\" # it's\n# %%\nb <- 'x\n# %% [markdown]\n#' y <- 1"),
        arguments("a.R", "a <- r\"-(\")\"\n# %%\n)-\"\n# %%\nb <- `it's`"),
        arguments("a.R", "a <- \"\n#' x\n#+ y\n\"\n#+ next\nb"),
        arguments("a.jl", "a = x' * \"it's\n# %%\n\" * '\"'\n# %%\nb = 1 #=\n# %%\n=#"),
        arguments("a.py", "a = 'x\\\r\n# %% y'\r\n# %%\r\nb"));
  }

  @ParameterizedTest
  @MethodSource("strings")
  void eachLanguageHasItsOwnStrings(String name, String code) {
    assertThat(Script.cells(new SourceText(name, code), Bounds.DEFAULT))
        .map(cell -> cell.text().charAt(0))
        .containsExactly('a', 'b');
  }

  @Test
  void quartosOwnJupyterKeyStays() {
    assertThat(keys(parse("a.py", "# ---\n# jupyter: python3\n# ---"))).containsExactly("jupyter");
    assertThat(keys(parse("a.qmd", "---\njupyter:\n  jupytext: {}\n---")))
        .containsExactly("jupyter");
    assertThat(keys(parse("a.md", "---\njupyter:\n  kernelspec: {}\n---")))
        .containsExactly("jupyter");
  }

  @Test
  void indentationAfterABarePrefixIsKept() {
    assertThat(sourceOf(parse("a.py", "#---\n#a:\n# b: 1\n#---\n"), "a", "b"))
        .hasToString("a.py:3:6");
  }

  @Test
  void aValueOverSeveralLinesLeavesOutThePrefixes() {
    SourceInfo list = sourceOf(parse("a.R", "#' ---\n#' k: [a,\n#'   b]\n#' ---\n"), "k");

    assertThat(list.text()).isEqualTo("[a,\n  b]");
    assertThat(list.spans()).map(Object::toString).containsExactly("a.R:2:7", "a.R:3:4");
  }

  @Test
  void snippetsShowTheScriptsLineAndTheCellsText() {
    assertThat(errorOf(() -> parse("a.py", "# ---\n# k: 1\n# k: 2\n# ---\n")).render())
        .contains(" --> a.py:3:3\n  |\n3 | # k: 2\n  |   ^\n");
    String notebook = notebook("code", "", "raw", " ", "markdown", "---\n\"k\": 1\n\"k\": 2\n---");
    assertThat(errorOf(() -> parse("a.ipynb", notebook)).render())
        .contains(" --> a.ipynb [cell 3, markdown]:3:1\n  |\n3 | \"k\": 2\n  | ^^^\n");
  }
}
