package dev.lamina.source;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The named text of a file or notebook cell. LF, CRLF and CR each end a line. Offsets count chars;
 * lines and columns count from 1, columns in code points.
 */
public final class SourceText {
  private final String name;
  private final String text;

  /** Built on first use, since most texts are never asked for a line. */
  private volatile int @Nullable [] lineStarts;

  /** Where surrogate pairs end, so that many places on one long line need not each count it. */
  private volatile int @Nullable [] pairEnds;

  /** The name is what messages show, usually a path. */
  public SourceText(String name, String text) {
    this.name = Objects.requireNonNull(name);
    this.text = Objects.requireNonNull(text);
  }

  /** The name that messages show. */
  public String name() {
    return name;
  }

  /** The whole text, decoded, without a byte-order mark. */
  public String text() {
    return text;
  }

  /** The line that holds an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), Objects.checkIndex(offset, text.length() + 1));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset. */
  public int column(int offset) {
    int start = lineStart(line(offset));
    return offset - start - (pairsBefore(offset) - pairsBefore(start)) + 1;
  }

  private int pairsBefore(int offset) {
    int[] ends = pairEnds;
    if (ends == null) {
      ends = new int[text.length() - text.codePointCount(0, text.length())];
      for (int i = 1, count = 0; count < ends.length; i++) {
        if (Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i))) {
          ends[count++] = i + 1;
        }
      }
      pairEnds = ends;
    }
    int found = Arrays.binarySearch(ends, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line starts. */
  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** The offset at which a line ends, before its line break. */
  public int lineEnd(int line) {
    int[] starts = lineStarts();
    if (line == starts.length) {
      return text.length();
    }
    return starts[line] - (text.startsWith("\r\n", starts[line] - 2) ? 2 : 1);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  @SuppressWarnings("exports") // JSpecify is not needed to compile against this module.
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceText that && name.equals(that.name) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + text.hashCode();
  }

  /** Returns the name. The text may hold secrets. */
  @Override
  public String toString() {
    return name;
  }
}
