package dev.lamina.internal.format.document;

import dev.lamina.internal.text.Lines;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Span;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Restores the lines for IPython that Jupytext turns into comments, so that a script can run. */
public final class Magics {
  /** A word between two signs is one of R's operators. */
  private static final Pattern MAGIC = Pattern.compile("%{1,3}[a-zA-Z](?![\\w.]*%)");

  private static final Pattern IN_PYTHON =
      Pattern.compile("(!|\\?\\??)[a-zA-Z.~$\\\\/{}]|[a-zA-Z_]\\w*+ *= *(%{1,3}|!)[a-zA-Z]");

  /**
   * Shell commands and calls for help that also pass for remarks, as "copy the data" does. Jupytext
   * would have given such a remark a second sign, but a person would not.
   */
  private static final Pattern LIKE_PROSE =
      Pattern.compile(
          "(cat|cd|copy|cp|ddir|echo|ldir|ls|mkdir|mv|ren|rm|rmdir)($| [^=,])"
              + "|[!?] +[a-zA-Z.~$\\\\/{}]|\\S*\\?$");

  private static final Pattern OPTED_OUT = Pattern.compile("# *noescape");
  private static final Pattern TURNED_OFF = Pattern.compile("(?m)^#'? +comment_magics: false");

  private final SourceText file;
  private final String text;
  private final boolean byJupytext;

  private Magics(SourceText file) {
    this.file = file;
    this.text = file.text();
    this.byJupytext = JupytextHeader.isSigned(text);
  }

  /** A script's cells, with one comment sign less before each magic in their code. */
  public static List<Cell> restore(List<Cell> cells, SourceText file) {
    if (TURNED_OFF.matcher(file.text()).find()) {
      return cells;
    }
    Magics magics = new Magics(file);
    return cells.stream()
        .map(cell -> cell.type() == Cell.Type.CODE ? magics.restore(cell) : cell)
        .toList();
  }

  private Cell restore(Cell cell) {
    String language = Script.language(file.name());
    boolean isPython = language.equals("python");
    CodeLines code = new CodeLines(cell.text(), language);
    List<Span> spans = new ArrayList<>();
    int offset = 0;
    int nextCode = 0;
    boolean continued = false;
    for (Span line : cell.spans()) {
      String content = Lines.at(text, line.start());
      int hash = content.length() - content.stripLeading().length();
      boolean isCode = offset >= nextCode;
      if (isCode && content.startsWith("#", hash) && (continued || isMagic(content, isPython))) {
        int sign = line.start() + hash;
        spans.add(new FileSpan(file, line.start(), sign));
        spans.add(Script.uncomment(file, sign + 1, true));
        continued = isPython && content.endsWith("\\");
      } else {
        spans.add(line);
        continued = false;
      }
      nextCode = isCode ? code.next(offset) : nextCode;
      offset += line.length();
    }
    return new Cell(cell.type(), spans, cell.info());
  }

  private boolean isMagic(String comment, boolean isPython) {
    String rest = comment.stripLeading();
    int start = 0;
    while (rest.startsWith("#", start)) {
      start += rest.startsWith("# ", start) ? 2 : 1;
    }
    rest = rest.substring(start);
    if (MAGIC.matcher(rest).lookingAt()) {
      return !OPTED_OUT.matcher(rest).find();
    }
    return isPython
        && (IN_PYTHON.matcher(rest).lookingAt()
            || (byJupytext && LIKE_PROSE.matcher(rest).lookingAt()));
  }
}
