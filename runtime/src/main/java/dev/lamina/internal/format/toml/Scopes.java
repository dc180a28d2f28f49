package dev.lamina.internal.format.toml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which written table each {@code <<} line names, and so which tables are templates. */
final class Scopes {
  private final Table root;
  private final @Nullable Table globals;

  private Scopes(Table root) {
    this.root = root;
    this.globals = root.get("globals") instanceof Table table ? table : null;
  }

  static void bind(Table root, List<MergeLine> lines) {
    Scopes scopes = new Scopes(root);
    for (MergeLine line : lines) {
      if (line.scope != MergeLine.Scope.INLINE && line.scope != MergeLine.Scope.CONTEXT) {
        scopes.bind(line);
      }
    }
    markHolders(root);
  }

  private void bind(MergeLine line) {
    int best = -1;
    for (Table scope : searched(line)) {
      Item item = scope;
      int found = 0;
      while (found < line.name.size() && item instanceof Table table) {
        Item member = table.get(line.name.get(found).name());
        if (member == null) {
          break;
        }
        item = member;
        found++;
      }
      int fit = fit(line, item, found);
      if (fit > best) {
        best = fit;
        line.nearest = item;
        line.rest = line.name.subList(found, line.name.size());
      }
    }
    if (line.nearest instanceof Table table) {
      table.template |= line.rest.isEmpty();
      if (globals != null && table.isWithin(globals)) {
        globals.template = true;
      }
    }
  }

  /**
   * How well a scope answers a name; the first of the best is taken. A table passes over itself, so
   * that {@code [app.db]} can merge the global {@code db}.
   */
  private static int fit(MergeLine line, Item nearest, int found) {
    if (found == line.name.size()) {
      return line.into.isWithin(nearest) ? 3 : 4;
    }
    if (found > 0) {
      return 2;
    }
    return nearest != line.into && !((Table) nearest).merges.isEmpty() ? 1 : 0;
  }

  private List<Table> searched(MergeLine line) {
    List<Table> scopes = new ArrayList<>();
    if (line.scope == MergeLine.Scope.ENCLOSING) {
      Item outer = line.into.form == Table.Form.INLINE ? line.into.parent : line.into;
      // The root encloses everything, but comes before [globals] only for lines above any header.
      boolean underHeader = false;
      for (; outer != null && !(outer == root && underHeader); outer = outer.parent) {
        if (outer instanceof Table table) {
          scopes.add(table);
          underHeader |= table.form == Table.Form.HEADER;
        }
      }
    }
    if (line.scope != MergeLine.Scope.ROOT && globals != null) {
      scopes.add(globals);
    }
    scopes.add(root);
    return scopes;
  }

  /** A table that holds nothing but templates is one too. */
  private static boolean markHolders(Item item) {
    if (item instanceof Item.Array array) {
      for (Item each : array.items) {
        markHolders(each);
      }
    } else if (item instanceof Table table) {
      boolean onlyTemplates = !table.members.isEmpty() && table.merges.isEmpty();
      for (Item member : table.members) {
        onlyTemplates &= markHolders(member);
      }
      table.template |= onlyTemplates;
      return table.template;
    }
    return false;
  }
}
