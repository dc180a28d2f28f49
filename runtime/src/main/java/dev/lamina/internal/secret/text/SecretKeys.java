package dev.lamina.internal.secret.text;

import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.source.SourceText;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the words of a text that look like the key of a secret. The diagnostics of one report share
 * an instance, so that no stretch of text is searched twice.
 */
public final class SecretKeys {
  private static final int BLOCK = 512;

  private record Search(BitSet blocksDone, NavigableMap<Integer, Integer> found) {}

  private final Map<SourceText, Search> searches = new HashMap<>();

  /** The relaxed names of keys that a schema calls secret. */
  private final Set<String> declared;

  public SecretKeys() {
    this(Set.of());
  }

  public SecretKeys(Set<String> declared) {
    this.declared = declared;
  }

  /** The start and end of each such word that starts in a range. */
  Map<Integer, Integer> within(SourceText source, int from, int to) {
    Search search =
        searches.computeIfAbsent(source, unused -> new Search(new BitSet(), new TreeMap<>()));
    for (int block = from / BLOCK; block <= to / BLOCK; block++) {
      if (!search.blocksDone().get(block)) {
        search.blocksDone().set(block);
        find(source.text(), block * BLOCK, search.found());
      }
    }
    return search.found().subMap(from, to);
  }

  private void find(String text, int blockStart, Map<Integer, Integer> found) {
    for (int start = blockStart; start < blockStart + BLOCK; start++) {
      if (isInWord(text, start) && !isInWord(text, start - 1)) {
        int end = start;
        while (isInWord(text, end)) {
          end++;
        }
        // As in "private key", a space may stand before the last word.
        boolean endsPhrase = end - start == 3 && text.regionMatches(true, start, "key", 0, 3);
        String word =
            text.substring(endsPhrase ? Math.max(0, start - "private ".length()) : start, end);
        if (SecretNames.looksSecret(word) || isDeclared(word)) {
          found.put(start, end);
        }
      }
    }
  }

  /** A dotted key or a variable's name has a declared key as one of its parts. */
  private boolean isDeclared(String word) {
    return declared.stream().anyMatch(KeyNames.relaxed(word).replace(".", "")::contains);
  }

  private static boolean isInWord(String text, int offset) {
    char c = offset >= 0 && offset < text.length() ? text.charAt(offset) : ' ';
    return Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.';
  }
}
