package dev.lamina.hocon;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigUtil;
import dev.lamina.source.SourceInfo.FileSpan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which keys refer to which, before substitutions are resolved. Lightbend Config's API shows that
 * only in how it renders an unresolved object: as JSON, with substitutions left in, a key repeated
 * for each value that is still to be merged, and origins as comments.
 */
final class Definitions {
  /** A key, or an item of a list. */
  static final class Slot {
    /** Lowest first. */
    final List<Definition> definitions = new ArrayList<>();

    final Map<String, Slot> keys = new LinkedHashMap<>();
    final List<Slot> items = new ArrayList<>();
  }

  /** One value that a slot is given. */
  static final class Definition {
    final Slot slot;
    final Line line;
    final List<Reference> references = new ArrayList<>();

    /** How many of its pieces are not substitutions, and how long their text is. */
    int literals;

    long length;

    private Definition(Slot slot, Line line) {
      this.slot = slot;
      this.line = line;
      slot.definitions.add(this);
    }
  }

  /**
   * A substitution.
   *
   * @param path starts with the path at which its file was included
   * @param written the end of that path, as the file has it
   * @param list whether it ends in {@code []}, which gathers numbered variables
   */
  record Reference(
      Definition in, List<String> path, List<String> written, boolean optional, boolean list) {
    String name() {
      return String.join(".", written);
    }

    FileSpan place() {
      return in.line.marks().from(in.line.span().start(), null).stream()
          .flatMap(Marks.Mark::substitutions)
          .filter(found -> Marks.nameIn(found).equals(name()))
          .findFirst()
          .orElse(in.line.span());
    }
  }

  private static final Pattern TOKEN =
      Pattern.compile(
          ("#(?<comment>[^\\n]*+)|(?<key>%s):"
                  + "|\\$\\{(?<optional>\\?)?(?<path>(?:%1$s|[^\"\\[}])*+)(?<list>\\[])?}"
                  + "|%1$s|[^\"#$,\\[\\]{}\\n]++|[,\\[\\]{}]")
              .formatted(Marks.QUOTED));

  final Slot root = new Slot();
  final List<Reference> references = new ArrayList<>();
  private final Map<Reference, Set<Slot>> targets = new HashMap<>();

  private final Map<Marks, Set<String>> written = new HashMap<>();

  /** For an object that has no substitutions. */
  Definitions() {}

  Definitions(ConfigObject unresolved, Parsing files) {
    String rendered =
        unresolved.render(ConfigRenderOptions.concise().setOriginComments(true).setComments(true));
    Line line = files.start();
    Deque<Definition> open = new ArrayDeque<>();
    Definition current = new Definition(root, line);
    for (Matcher token = TOKEN.matcher(rendered); token.find(); ) {
      String text = token.group();
      if (token.start("comment") >= 0) {
        line = files.lineIn(text).orElse(line);
      } else if (token.start("key") >= 0) {
        Map<String, Slot> keys = open.getFirst().slot.keys;
        String key = Marks.unquoted(token.group("key"));
        current = new Definition(keys.computeIfAbsent(key, unused -> new Slot()), line);
      } else if (text.equals(",")) {
        current = null;
      } else if (text.equals("}") || text.equals("]")) {
        current = open.pop();
      } else {
        current = current != null ? current : newItem(open.getFirst().slot, line);
        addPiece(current, token);
        if (text.equals("{") || text.equals("[")) {
          open.push(current);
          current = null;
        }
      }
    }
  }

  private static Definition newItem(Slot list, Line line) {
    Slot item = new Slot();
    list.items.add(item);
    return new Definition(item, line);
  }

  private void addPiece(Definition to, Matcher token) {
    if (token.start("path") < 0) {
      to.literals++;
      to.length += token.group().length() - (token.group().startsWith("\"") ? 2 : 0);
      return;
    }
    List<String> path = ConfigUtil.splitPath(token.group("path"));
    Reference reference =
        new Reference(
            to,
            path,
            writtenEnd(path, to.line.marks()),
            token.start("optional") >= 0,
            token.start("list") >= 0);
    to.references.add(reference);
    references.add(reference);
  }

  private List<String> writtenEnd(List<String> path, Marks file) {
    Set<String> names = written.computeIfAbsent(file, Marks::names);
    for (int i = 0; i < path.size(); i++) {
      if (names.contains(String.join(".", path.subList(i, path.size())))) {
        return path.subList(i, path.size());
      }
    }
    return path;
  }

  /** The slots that a substitution can stand for. Where none does, a variable may. */
  Set<Slot> targets(Reference reference) {
    Set<Slot> known = targets.putIfAbsent(reference, Set.of());
    if (known == null) {
      known = at(reference.path);
      known = known.isEmpty() ? at(reference.written) : known;
      targets.put(reference, known);
    }
    return known;
  }

  private Set<Slot> at(List<String> path) {
    Set<Slot> slots = Set.of(root);
    for (String step : path) {
      slots = under(withSources(slots), step);
    }
    return slots;
  }

  static Set<Slot> under(Collection<Slot> parents, String key) {
    Set<Slot> slots = new LinkedHashSet<>();
    parents.stream().map(slot -> slot.keys.get(key)).filter(Objects::nonNull).forEach(slots::add);
    return slots;
  }

  /** Some slots, and then all that their substitutions lead to. */
  Set<Slot> withSources(Collection<Slot> slots) {
    Set<Slot> all = new LinkedHashSet<>();
    Deque<Slot> next = new ArrayDeque<>(slots);
    for (Slot slot = next.poll(); slot != null; slot = next.poll()) {
      for (Definition definition : all.add(slot) ? slot.definitions : List.<Definition>of()) {
        definition.references.forEach(reference -> next.addAll(targets(reference)));
      }
    }
    return all;
  }

  /** Whether a key is given a value only by adding to its own, as with {@code +=}. */
  boolean onlyAppends(Slot slot) {
    return slot.definitions.stream()
        .allMatch(one -> one.references.stream().anyMatch(it -> targets(it).contains(slot)));
  }

  boolean findsValue(Reference reference, Variables variables) {
    return !targets(reference).isEmpty() || !variables.valuesOf(reference).isEmpty();
  }
}
