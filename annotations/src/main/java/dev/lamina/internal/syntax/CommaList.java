package dev.lamina.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** A list written as one text, {@code a, b}. A backslash keeps a comma inside an item. */
public final class CommaList {
  private CommaList() {}

  /** An item, and the range of the text that it was cut from. */
  public record Item(String text, int start, int end) {}

  /** The items from an offset on, without surrounding blanks. Blank text has none. */
  public static List<Item> split(String text, int from) {
    List<Item> items = new ArrayList<>();
    if (text.substring(from).isBlank()) {
      return items;
    }
    int start = from;
    for (int i = from; i <= text.length(); i++) {
      if (i == text.length()
          || (text.charAt(i) == ',' && (i == from || text.charAt(i - 1) != '\\'))) {
        String padded = text.substring(start, i);
        String item = padded.strip();
        int first = i - padded.stripLeading().length();
        items.add(new Item(item.replace("\\,", ","), first, first + item.length()));
        start = i + 1;
      }
    }
    return items;
  }
}
