package dev.lamina.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** The closest candidate, the first of equals, or null if none is close enough to be a slip. */
  public static @Nullable String closest(String written, Iterable<String> candidates) {
    String typed = KeyNames.relaxed(written);
    int bestDistance = Math.max(1, Math.min(3, (typed.length() + 1) / 3)) + 1;
    String best = null;
    for (String candidate : candidates) {
      String meant = KeyNames.relaxed(candidate);
      if (Math.abs(meant.length() - typed.length()) < bestDistance) {
        int distance = distance(typed, meant);
        if (distance < bestDistance && distance < Math.max(typed.length(), meant.length())) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** Edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
