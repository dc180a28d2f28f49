package dev.lamina.internal.format.yaml;

import java.util.Arrays;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Turns the parser's positions, which count code points, into offsets of chars. */
final class Offsets {
  /** The positions of the code points that take two chars, in order. */
  private final int[] pairs;

  Offsets(String text) {
    pairs = new int[text.length() - text.codePointCount(0, text.length())];
    for (int i = 0, found = 0; found < pairs.length; i++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        pairs[found] = i - found;
        found++;
      }
    }
  }

  int of(Optional<Mark> mark) {
    return of(mark.orElseThrow().getIndex());
  }

  int of(int position) {
    if (pairs.length == 0) {
      return position;
    }
    int found = Arrays.binarySearch(pairs, position);
    return position + (found >= 0 ? found : -found - 1);
  }
}
