package dev.lamina.internal.format.toml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code << = source}. Its span is the source's. */
final class MergeLine {
  /** Where the source is looked for. */
  enum Scope {
    ROOT,
    GLOBAL,
    ENCLOSING,
    CONTEXT,
    INLINE
  }

  final Table into;
  final Scope scope;
  final List<Key> name;
  final int start;
  final int end;

  /** The last written item on the way to the source; null for the context. */
  @Nullable Item nearest;

  /** The part of the name beyond {@link #nearest}, which can only be inherited. */
  List<Key> rest = List.of();

  /** The tables around the source that are known to add to it. */
  private List<Table> required = List.of();

  MergeLine(Table into, Scope scope, List<Key> name, int start, int end) {
    this.into = into;
    this.scope = scope;
    this.name = name;
    this.start = start;
    this.end = end;
  }

  void require(Table outer) {
    required = new ArrayList<>(required);
    required.add(outer);
  }

  boolean requires(Table outer) {
    return required.contains(outer);
  }

  /** Reads a source that is a name, bare or in a scope's braces. */
  static MergeLine readNamed(Cursor in, Table into) {
    int start = in.at;
    Scope scope =
        switch (in.peek()) {
          case '@' -> Scope.GLOBAL;
          case '%' -> Scope.ENCLOSING;
          case '$' -> Scope.CONTEXT;
          default -> Scope.ROOT;
        };
    if (scope == Scope.ROOT) {
      if (!Key.isBare(in.peek()) && in.peek() != '"' && in.peek() != '\'') {
        throw in.fail(TomlMessages.EXPECTED_SOURCE);
      }
      List<Key> name = Key.readDotted(in);
      in.at = name.get(name.size() - 1).end();
      return new MergeLine(into, scope, name, start, in.at);
    }
    in.at++;
    in.expect('{', TomlMessages.EXPECTED_SOURCE);
    List<Key> name = Key.readDotted(in);
    in.expect('}', TomlMessages.UNCLOSED_SOURCE);
    return new MergeLine(into, scope, name, start, in.at);
  }
}
