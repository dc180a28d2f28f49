package dev.lamina.internal.format.toml;

import dev.lamina.internal.format.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Visits the tables that have {@code <<} lines, each after those that its sources depend on. It
 * keeps its own stack, since a chain of references may be as long as the file.
 */
final class MergeOrder {
  /**
   * A table that must be settled first. A source needs those inside it for certain. Those around it
   * are optional: they matter only if they turn out to add to it, which {@link MergeSources}
   * checks.
   */
  private record Need(Table table, MergeLine line, boolean optional) {}

  private static final class Visit {
    final Table table;
    final List<Need> needs = new ArrayList<>(1);
    int taken;

    Visit(Table table) {
      this.table = table;
    }

    Need current() {
      return needs.get(taken - 1);
    }
  }

  private final Reading reading;
  private final MergeSources sources;
  private final List<Visit> stack = new ArrayList<>();
  private final Set<Table> open = new HashSet<>();

  MergeOrder(Reading reading, MergeSources sources) {
    this.reading = reading;
    this.sources = sources;
  }

  void settle(List<MergeLine> lines) {
    do {
      for (MergeLine line : lines) {
        settle(line.into);
      }
    } while (!sources.accept(lines));
  }

  private void settle(Table table) {
    if (table.inherited == null) {
      push(table);
    }
    while (!stack.isEmpty()) {
      Visit visit = stack.get(stack.size() - 1);
      if (visit.taken == visit.needs.size()) {
        sources.inherit(visit.table);
        popTo(stack.size() - 1);
        continue;
      }
      Need need = visit.needs.get(visit.taken++);
      if (!open.contains(need.table)) {
        if (need.table.inherited == null) {
          push(need.table);
        }
      } else if (!need.optional) {
        breakCycle(need);
      }
    }
  }

  private void push(Table table) {
    Visit visit = new Visit(table);
    for (MergeLine line : table.merges) {
      Item nearest = line.nearest;
      if (nearest == null) {
        continue;
      }
      for (Table outer = MergeSources.firstHeir(line);
          outer != null;
          outer = MergeSources.holder(outer)) {
        need(visit, outer, line, !line.requires(outer));
      }
      if (line.rest.isEmpty()) {
        needAllInside(visit, nearest, line);
      }
    }
    stack.add(visit);
    open.add(table);
  }

  private void needAllInside(Visit visit, Item item, MergeLine line) {
    sources.spend(1, line);
    if (item instanceof Item.Array array) {
      for (Item each : array.items) {
        needAllInside(visit, each, line);
      }
    } else if (item instanceof Table table && table.node == null) {
      need(visit, table, line, false);
      for (Item member : table.members) {
        needAllInside(visit, member, line);
      }
    }
  }

  private void need(Visit visit, Table table, MergeLine line, boolean optional) {
    if (!table.merges.isEmpty() && table.inherited == null) {
      sources.spend(1, line);
      visit.needs.add(new Need(table, line, optional));
    }
  }

  /** Gives up the latest optional need in the cycle. With none, the cycle is real. */
  private void breakCycle(Need closing) {
    int at = stack.size() - 1;
    while (stack.get(at).table != closing.table) {
      if (stack.get(--at).current().optional) {
        popTo(at + 1);
        return;
      }
    }
    List<MergeLine> cycle = stack.stream().skip(at).map(visit -> visit.current().line).toList();
    throw reading.fail(MergeLineMessages.cycle(reading, cycle));
  }

  private void popTo(int size) {
    while (stack.size() > size) {
      open.remove(stack.remove(stack.size() - 1).table);
    }
  }
}
