package dev.lamina.source;

import java.util.Optional;

/**
 * A place as its author sees it. In a notebook, line and column count within the cell.
 *
 * @param file the file's name
 * @param line from 1
 * @param column from 1, in code points
 * @param cell the notebook cell, if the file is a notebook
 */
public record Location(String file, int line, int column, Optional<Cell> cell) {
  /**
   * A cell of a notebook.
   *
   * @param index from 1
   * @param id the cell's id, which notebooks before nbformat 4.5 lack
   * @param type {@code markdown}, {@code raw} or {@code code}
   */
  public record Cell(int index, Optional<String> id, String type) {}

  /** Returns {@code app.yaml:3:9} or {@code notebook.ipynb [cell 3, markdown]:2:9}. */
  @Override
  public String toString() {
    String within =
        cell.isEmpty() ? "" : " [cell " + cell.get().index() + ", " + cell.get().type() + "]";
    return file + within + ":" + line + ":" + column;
  }
}
