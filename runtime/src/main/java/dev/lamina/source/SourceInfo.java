package dev.lamina.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where some text came from. However the forms are nested, {@link #spans} and {@link #location}
 * lead back to what the author wrote.
 *
 * <pre>{@code
 * SourceInfo source = origin.source();
 * source.location().ifPresent(at -> editor.open(at.file(), at.line(), at.column()));
 * }</pre>
 *
 * <p>{@code toString()} gives the location, never the text.
 */
public sealed interface SourceInfo {
  /** The length of {@link #text}, in chars. */
  int length();

  /** The stretches of files and cells that this covers, in order. A {@link Provenance} has none. */
  default List<Span> spans() {
    List<Span> spans = new ArrayList<>(1);
    Spans.collect(this, 0, length(), spans);
    return Collections.unmodifiableList(spans);
  }

  /** The text as it was written. This is raw source: secrets in it are not masked. */
  default String text() {
    StringBuilder text = new StringBuilder();
    for (Span span : spans()) {
      text.append(span.source().text(), span.start(), span.end());
    }
    return text.toString();
  }

  /** Where this starts, if it lies in a file. */
  default Optional<Location> location() {
    List<Span> spans = spans();
    return spans.isEmpty() ? Optional.empty() : Optional.of(Spans.locate(spans.get(0)));
  }

  /** The part between two offsets of {@link #text}. */
  default SourceInfo slice(int start, int end) {
    return new Substring(this, start, end);
  }

  /** One unbroken stretch of a file or cell. */
  sealed interface Span extends SourceInfo {
    /** The text that the offsets count in. */
    SourceText source();

    /** The offset of the first char. */
    int start();

    /** The offset after the last char. */
    int end();

    @Override
    default int length() {
      return end() - start();
    }

    @Override
    Span slice(int start, int end);
  }

  /**
   * A span of a file.
   *
   * @param source the file
   * @param start the offset of the first char
   * @param end the offset after the last char
   */
  record FileSpan(SourceText source, int start, int end) implements Span {
    /** Checks that the span lies in the file. */
    public FileSpan {
      Objects.checkFromToIndex(start, end, source.text().length());
    }

    @Override
    public FileSpan slice(int from, int to) {
      Objects.checkFromToIndex(from, to, length());
      return new FileSpan(source, start + from, start + to);
    }

    @Override
    public String toString() {
      return Spans.describe(this);
    }
  }

  /**
   * A span of a notebook cell.
   *
   * @param source the cell's unescaped text, under the notebook's name
   * @param cell which cell it is
   * @param start the offset of the first char
   * @param end the offset after the last char
   */
  record CellSpan(SourceText source, Location.Cell cell, int start, int end) implements Span {
    /** Checks that the span lies in the cell. */
    public CellSpan {
      Objects.checkFromToIndex(start, end, source.text().length());
    }

    @Override
    public CellSpan slice(int from, int to) {
      Objects.checkFromToIndex(from, to, length());
      return new CellSpan(source, cell, start + from, start + to);
    }

    @Override
    public String toString() {
      return Spans.describe(this);
    }
  }

  /**
   * A part of another source.
   *
   * @param parent the whole
   * @param start the offset of the first char in the parent's text
   * @param end the offset after the last char
   */
  record Substring(SourceInfo parent, int start, int end) implements SourceInfo {
    /** Checks that the part lies in the parent. */
    public Substring {
      Objects.checkFromToIndex(start, end, parent.length());
    }

    @Override
    public int length() {
      return end - start;
    }

    @Override
    public String toString() {
      return Spans.describe(this);
    }
  }

  /** Pieces put end to end: a merged list or map, or text gathered from several lines. */
  final class Concat implements SourceInfo {
    private final List<SourceInfo> pieces;
    private final int[] ends;

    /** Joins one or more pieces. */
    public Concat(List<? extends SourceInfo> pieces) {
      if (pieces.isEmpty()) {
        throw new IllegalArgumentException("a concatenation needs at least one piece");
      }
      this.pieces = List.copyOf(pieces);
      this.ends = new int[pieces.size()];
      int length = 0;
      for (int i = 0; i < ends.length; i++) {
        length += this.pieces.get(i).length();
        ends[i] = length;
      }
    }

    /** The pieces, in order. */
    public List<SourceInfo> pieces() {
      return pieces;
    }

    @Override
    public int length() {
      return ends[ends.length - 1];
    }

    /** The offset after the piece. */
    int end(int piece) {
      return ends[piece];
    }

    @Override
    @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
    public boolean equals(@Nullable Object other) {
      return other instanceof Concat that && pieces.equals(that.pieces);
    }

    @Override
    public int hashCode() {
      return pieces.hashCode();
    }

    @Override
    public String toString() {
      return spans().isEmpty() ? pieces.get(0).toString() : Spans.describe(this);
    }
  }

  /**
   * A source that is not a file. It has no text.
   *
   * @param kind what sort of source it is
   * @param name the variable, argument, property, getter, layer or path, as its author spells it
   */
  record Provenance(Kind kind, String name) implements SourceInfo {
    /** The sorts of source that have no text. */
    public enum Kind {
      /** An environment variable. */
      ENVIRONMENT,
      /** A command-line argument. */
      ARGUMENT,
      /** A system property. */
      SYSTEM_PROPERTY,
      /** A default method or {@code @Default}. */
      DEFAULT,
      /** A getter of the schema, for a key that no layer sets. */
      SCHEMA,
      /** A layer built in code. */
      CODE,
      /** A file or folder as a whole, such as one that could not be read. */
      FILE
    }

    @Override
    public int length() {
      return 0;
    }

    @Override
    public Provenance slice(int start, int end) {
      return this;
    }

    @Override
    public String toString() {
      return switch (kind) {
        case ENVIRONMENT -> "environment variable " + name;
        case ARGUMENT -> name.isEmpty() ? "arguments" : "argument " + name;
        case SYSTEM_PROPERTY -> "system property " + name;
        case DEFAULT -> "default of " + name;
        case SCHEMA, CODE, FILE -> name;
      };
    }
  }
}
