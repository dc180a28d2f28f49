package dev.lamina.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** Matches text to an enum's constants. */
public final class EnumNames {
  private EnumNames() {}

  /**
   * The index of the constant with exactly this name, else of the only one that matches in relaxed
   * spelling, else -1.
   */
  public static int indexOf(String text, List<String> names) {
    int exact = names.indexOf(text);
    if (exact >= 0) {
      return exact;
    }
    String wanted = KeyNames.relaxed(text.strip());
    int found = -1;
    for (int i = 0; i < names.size(); i++) {
      if (KeyNames.relaxed(names.get(i)).equals(wanted)) {
        if (found >= 0) {
          return -1;
        }
        found = i;
      }
    }
    return found;
  }

  /** How docs and messages spell each constant: in kebab case, unless that would not read back. */
  public static List<String> canonical(List<String> names) {
    List<String> spelled = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String kebab = KeyNames.kebab(names.get(i));
      spelled.add(indexOf(kebab, names) == i ? kebab : names.get(i));
    }
    return spelled;
  }
}
