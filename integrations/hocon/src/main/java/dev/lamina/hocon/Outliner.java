package dev.lamina.hocon;

import com.typesafe.config.ConfigUtil;
import dev.lamina.hocon.Outline.Block;
import dev.lamina.hocon.Outline.Expression;
import dev.lamina.hocon.Outline.Field;
import dev.lamina.hocon.Outline.Include;
import dev.lamina.hocon.Outline.Items;
import dev.lamina.hocon.Outline.Member;
import dev.lamina.hocon.Outline.Piece;
import dev.lamina.hocon.Outline.Reference;
import dev.lamina.hocon.Outline.Text;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the {@link Outline} of a HOCON or JSON file. It runs before Lightbend Config does, to keep
 * what is past the limits from it, so it passes over any mistake.
 */
final class Outliner {
  private final Outline outline;
  private final Cursor cursor;
  private final List<String> prefix;
  private final Budget budget;

  private Outliner(SourceText file, List<String> prefix, Budget budget) {
    this.outline = new Outline(file);
    this.cursor = new Cursor(outline);
    this.prefix = prefix;
    this.budget = budget;
  }

  /** The prefix and depth are those of the object that the file's keys go into. */
  static Outline outline(SourceText file, List<String> prefix, int depth, Budget budget) {
    Outliner outliner = new Outliner(file, prefix, budget);
    outliner.cursor.skipBlank();
    Outline outline = outliner.outline;
    if (outliner.cursor.takes("{")) {
      outline.root.members().addAll(outliner.block(List.of(), depth).members());
    }
    while (!outliner.cursor.atEnd()) {
      outline.root.members().addAll(outliner.members(List.of(), depth));
      if (!outliner.cursor.atEnd()) {
        outliner.cursor.skipStray();
      }
    }
    return outline;
  }

  private Block block(List<String> path, int depth) {
    FileSpan open = cursor.since(cursor.offset() - 1);
    budget.checkDepth(depth, open);
    List<Member> members = members(path, depth);
    return new Block(close(open, "}"), members);
  }

  private Items items(List<String> path, int depth) {
    FileSpan open = cursor.since(cursor.offset() - 1);
    budget.checkDepth(depth, open);
    List<Expression> items = new ArrayList<>();
    for (cursor.skipBlank(); !cursor.atEnd() && !cursor.seesAny("]}"); cursor.skipBlank()) {
      if (!cursor.takes(",")) {
        items.add(expression(path, depth));
      }
    }
    return new Items(close(open, "]"), items);
  }

  private FileSpan close(FileSpan open, String bracket) {
    if (!cursor.takes(bracket)) {
      outline.unclosed.add(open);
    }
    return cursor.since(open.start());
  }

  private List<Member> members(List<String> path, int depth) {
    List<Member> members = new ArrayList<>();
    for (cursor.skipBlank(); !cursor.atEnd() && !cursor.sees("}"); cursor.skipBlank()) {
      int start = cursor.offset();
      if (cursor.takesWord("include")) {
        members.add(include(start, path, depth));
      } else if (cursor.takesString()) {
        members.add(field(strings(start), path, depth));
      } else if (cursor.takes("[")) {
        items(path, depth + 1);
      } else if (!cursor.takes(",")) {
        cursor.skipStray();
      }
    }
    return members;
  }

  /** Takes the rest of the strings that stand side by side. */
  private FileSpan strings(int start) {
    FileSpan all;
    do {
      all = cursor.since(start);
      cursor.skipSpace();
    } while (cursor.takesString());
    return all;
  }

  private Include include(int start, List<String> path, int depth) {
    do {
      cursor.skipBlank();
    } while (!cursor.sees("\"") && cursor.takesString());
    cursor.takesString();
    FileSpan place = cursor.since(start);
    for (cursor.skipBlank(); cursor.takes(")"); cursor.skipBlank()) {
      place = cursor.since(start);
    }
    Include include = new Include(place, Outline.join(prefix, path), depth, new ArrayList<>());
    outline.includes.add(include);
    return include;
  }

  private Field field(FileSpan key, List<String> parent, int depth) {
    List<String> steps = steps(key.text());
    int innermost = depth + steps.size() - 1;
    budget.checkDepth(innermost, key);
    List<String> path = Outline.join(parent, steps);
    cursor.skipBlank();
    boolean adds = cursor.takes("+=");
    if (adds || cursor.takes("=") || cursor.takes(":")) {
      cursor.skipBlank();
    } else if (!cursor.sees("{")) {
      outline.loneKeys.add(key);
    }
    Expression value = expression(path, innermost + (adds ? 1 : 0));
    if (adds) {
      Piece earlier = new Reference(key, prefix, path, true, false);
      value =
          new Expression(
              value.place, List.of(earlier, new Items(value.place, List.of(value))), true);
    }
    return nest(key, steps, value);
  }

  /** Gives each step of a dotted key a field of its own. */
  static Field nest(FileSpan key, List<String> steps, Expression value) {
    boolean plain = String.join(".", steps).equals(key.text());
    Expression inner = value;
    int end = key.length();
    for (int i = steps.size() - 1; ; i--) {
      FileSpan place = plain ? key.slice(end - steps.get(i).length(), end) : key;
      Field field = new Field(place, steps.get(i), inner);
      if (i == 0) {
        return field;
      }
      inner = new Expression(new Block(place, List.of(field)));
      end -= steps.get(i).length() + 1;
    }
  }

  private static List<String> steps(String path) {
    try {
      return path.contains("\"") ? ConfigUtil.splitPath(path) : List.of(path.split("\\.", -1));
    } catch (com.typesafe.config.ConfigException reportedByTheParser) {
      return List.of(path);
    }
  }

  private Expression expression(List<String> path, int depth) {
    List<Piece> pieces = new ArrayList<>();
    FileSpan place = cursor.since(cursor.offset());
    while (!cursor.atLineEnd() && !cursor.seesAny(",}]")) {
      Piece piece = piece(path, depth);
      pieces.add(piece);
      place = new FileSpan(outline.file, place.start(), piece.place().end());
      cursor.skipSpace();
    }
    budget.count(place);
    if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Text) {
      warnOfMisreading(place);
    }
    boolean appends =
        !pieces.isEmpty() && pieces.get(0) instanceof Reference first && first.path().equals(path);
    return new Expression(place, pieces, appends);
  }

  private Piece piece(List<String> path, int depth) {
    int start = cursor.offset();
    if (cursor.takes("{")) {
      return block(path, depth + 1);
    } else if (cursor.takes("[")) {
      return items(path, depth + 1);
    } else if (cursor.takes("${")) {
      boolean optional = cursor.takes("?");
      cursor.skipSpace();
      List<String> name = steps(strings(cursor.offset()).text());
      boolean list = cursor.takes("[]");
      cursor.skipSpace();
      FileSpan place = close(cursor.since(start), "}");
      Reference reference = new Reference(place, prefix, name, optional, list);
      outline.references.add(reference);
      return reference;
    } else if (!cursor.takesString()) {
      cursor.skipStray();
    }
    return new Text(cursor.since(start));
  }

  private void warnOfMisreading(FileSpan value) {
    String text = value.text();
    char last = text.charAt(text.length() - 1);
    if (text.length() > 1 && "'‘“„".indexOf(text.charAt(0)) >= 0 && "'’”“".indexOf(last) >= 0) {
      outline.warnings.add(HoconMessages.falseQuotes(value));
    } else if (last != '"' && cursor.offset() == value.end() && cursor.atComment()) {
      FileSpan comment = cursor.restOfLine();
      if (comment.text().matches("(#++|//++)\\S.*")) {
        outline.warnings.add(HoconMessages.cutByComment(comment));
      }
    }
  }
}
