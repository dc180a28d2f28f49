package dev.lamina.internal.sourcemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.document.Notebook;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class QmdTextTest {
  @Test
  void namesTheCellThatLeavesAFenceOpen() {
    String json =
        """
        {"cells": [{"cell_type": "markdown", "source": "```\\na\\n```"},
                   {"cell_type": "markdown", "source": "Text\\n```r\\nb"}]}
        """;
    List<Diagnostic> warnings = new ArrayList<>();

    QmdText page =
        new QmdText(
            Notebook.parse(new SourceText("a.ipynb", json), Notebook.Scope.ALL, Bounds.DEFAULT),
            warnings);

    assertThat(page.text()).endsWith("```r\nb\n```\n");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("never closed", "[cell 2, markdown]:2:1");
  }
}
