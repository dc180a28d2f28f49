package dev.lamina.internal.format.yaml;

import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ScalarNode;

/** The shortcut's {@code |} and {@code >} scalars, with {@code -} or with no other indicator. */
final class SimpleBlock {
  private final boolean folds;
  private final StringBuilder value = new StringBuilder();

  /** The empty lines since the last that had text. */
  private int blanks;

  private boolean lastWasIndented;

  private SimpleBlock(boolean folds) {
    this.folds = folds;
  }

  /** Reads from the indicator on. The scalar belongs to a map or list with this indentation. */
  static ScalarNode read(Input input, String text, SimpleCursor at, int outerIndent) {
    int start = at.position();
    SimpleBlock block = new SimpleBlock(at.sees('>'));
    boolean strips = text.startsWith("-", start + 1);
    at.take(text.charAt(start));
    if (strips) {
      at.take('-');
    }
    SimpleCursor.require(at.endsLine());
    at.passLine();

    block.readLines(text, at, outerIndent);
    int end = Math.min(at.position(), text.length());
    if (!strips && !block.value.isEmpty()) {
      // Whether a last line without a break gets one is for the full parser to say.
      SimpleCursor.require(at.position() == end);
      block.value.append('\n');
    }
    while (text.charAt(end - 1) <= ' ') {
      end--;
    }
    at.skipEmptyLines();
    return new ScalarNode(input, start, end, block.value.toString(), ScalarNode.Type.STRING);
  }

  private void readLines(String text, SimpleCursor at, int outerIndent) {
    int indent = -1;
    while (at.position() < text.length()) {
      int start = at.position();
      int spaces = 0;
      while (text.startsWith(" ", start + spaces)) {
        spaces++;
      }
      boolean blank = at.breaksAt(start + spaces);
      if (!blank && spaces < Math.max(indent, outerIndent + 1)) {
        return;
      }
      if (indent < 0) {
        // Spaces on a blank line would take part in setting the indentation.
        SimpleCursor.require(!blank || spaces == 0);
        indent = blank ? indent : spaces;
      }
      int end = at.passLine();
      if (indent < 0 || start + indent >= end) {
        blanks++;
      } else {
        add(text.substring(start + indent, end));
      }
    }
  }

  /** Folding turns a break between unindented lines into a space, or drops it before a blank. */
  private void add(String line) {
    boolean indented = line.charAt(0) <= ' ';
    if (!value.isEmpty()) {
      value.append(!folds || indented || lastWasIndented ? "\n" : blanks == 0 ? " " : "");
    }
    value.append("\n".repeat(blanks)).append(line);
    blanks = 0;
    lastWasIndented = indented;
  }
}
