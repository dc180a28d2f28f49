package dev.lamina.hocon;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where things stand in one file. Lightbend Config keeps no columns and no order of keys, so they
 * are looked up here. An outline holds places only: it decides no value, and judges no syntax.
 */
final class Outline {
  /** All that stands where one value goes. It appends if it starts from its key's own value. */
  static final class Expression {
    final FileSpan place;
    final List<Piece> pieces;
    final boolean appends;

    Expression(FileSpan place, List<Piece> pieces, boolean appends) {
      this.place = place;
      this.pieces = pieces;
      this.appends = appends;
    }

    Expression(Piece only) {
      this(only.place(), List.of(only), false);
    }

    List<Reference> references() {
      return pieces.stream()
          .filter(Reference.class::isInstance)
          .map(Reference.class::cast)
          .toList();
    }
  }

  sealed interface Piece {
    FileSpan place();
  }

  record Text(FileSpan place) implements Piece {}

  /**
   * A substitution.
   *
   * @param prefix the path at which its file was included
   * @param list whether it ends in {@code []}, which gathers numbered variables
   */
  record Reference(
      FileSpan place, List<String> prefix, List<String> path, boolean optional, boolean list)
      implements Piece {
    List<String> fullPath() {
      return join(prefix, path);
    }

    String name() {
      return String.join(".", path);
    }
  }

  /** An object: braces, a whole file, or what follows a dot in a key. */
  record Block(FileSpan place, List<Member> members) implements Piece {}

  record Items(FileSpan place, List<Expression> items) implements Piece {}

  sealed interface Member {}

  record Field(FileSpan place, String key, Expression value) implements Member {}

  /** The files, lowest first, are added as they are read. */
  record Include(FileSpan place, List<String> path, int depth, List<Block> files)
      implements Member {}

  final SourceText file;
  final Block root;
  final List<Include> includes = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();

  /** Reserved characters outside quotes, and strings that do not end. */
  final List<FileSpan> strays = new ArrayList<>();

  /** Brackets and triple quotes that are not closed, innermost first. */
  final List<FileSpan> unclosed = new ArrayList<>();

  /** Keys that no separator follows. The parser notices that only at its next token. */
  final List<FileSpan> loneKeys = new ArrayList<>();

  final List<Diagnostic> warnings = new ArrayList<>();

  Outline(SourceText file) {
    this.file = file;
    this.root = new Block(new FileSpan(file, 0, file.text().length()), new ArrayList<>());
  }

  /** A line without the space around it. Past the end, it is the last line that has text. */
  FileSpan line(int number) {
    String text = file.text();
    int line = Math.max(1, Math.min(number, file.line(text.stripTrailing().length())));
    String whole = text.substring(file.lineStart(line), file.lineEnd(line));
    int start = file.lineEnd(line) - whole.stripLeading().length();
    return new FileSpan(file, start, start + whole.strip().length());
  }

  static int lineOf(FileSpan place) {
    return place.source().line(place.start());
  }

  static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
