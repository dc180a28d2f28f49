package dev.lamina.internal.glob;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Turns {@code a.{md,qmd}} into one pattern for each choice. */
final class Braces {
  private static final int MAX_CHOICES = 1024;

  private Braces() {}

  static List<String> expand(String pattern) {
    List<String> done = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>();
    pending.add(pattern);
    while (!pending.isEmpty()) {
      String next = pending.remove();
      if (!expandFirstGroup(next, pending)) {
        done.add(next);
      }
      if (done.size() + pending.size() > MAX_CHOICES) {
        throw new IllegalArgumentException("its braces give more than " + MAX_CHOICES + " choices");
      }
    }
    return done;
  }

  private static boolean expandFirstGroup(String pattern, Deque<String> into) {
    List<String> choices = new ArrayList<>();
    int open = 0;
    int choiceStart = 0;
    int depth = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '[') {
        i = NamePattern.endOfSet(pattern, i);
      } else if (c == '{' && depth++ == 0) {
        open = i;
        choiceStart = i + 1;
      } else if (c == ',' && depth == 1) {
        choices.add(pattern.substring(choiceStart, i));
        choiceStart = i + 1;
      } else if (c == '}' && depth > 0 && --depth == 0) {
        choices.add(pattern.substring(choiceStart, i));
        for (String choice : choices) {
          into.add(pattern.substring(0, open) + choice + pattern.substring(i + 1));
        }
        return true;
      }
    }
    if (depth > 0) {
      throw new IllegalArgumentException("a { is never closed");
    }
    return false;
  }
}
