package dev.lamina.tests.laws;

import dev.lamina.tests.laws.Dice.Feature;
import dev.lamina.tests.laws.Draft.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws what a layer might write for one type. */
@FunctionalInterface
interface Form {
  /** A key of a section. One that is required is written whenever its section is. */
  record Key(String name, Form form, boolean required) {}

  Draft draw(Dice dice);

  static Key key(String name, Form form) {
    return new Key(name, form, false);
  }

  static Key required(String name, Form form) {
    return new Key(name, form, true);
  }

  static Form text(String... choices) {
    return dice -> Draft.of(dice.pick(List.of(choices)));
  }

  static Form either(Form... forms) {
    return dice -> dice.pick(List.of(forms)).draw(dice);
  }

  /** This form, or now and then another, which is likely to be a fault. */
  default Form orSeldom(Form other) {
    return dice -> (dice.oneIn(20) ? other : this).draw(dice);
  }

  /** This form, or one of these texts if the stack expands them. */
  default Form orPlaceholder(String... texts) {
    return dice ->
        (dice.placeholders && dice.oneIn(4, Feature.PLACEHOLDER) ? text(texts) : this).draw(dice);
  }

  static Form list(Form item) {
    return dice -> {
      if (dice.oneIn(10)) {
        return Draft.of(Kind.PATCH, Map.of(dice.pick(List.of("0", "1")), item.draw(dice)));
      }
      Map<String, Draft> items = new LinkedHashMap<>();
      for (int i = dice.pick(List.of(0, 1, 1, 2, 2, 3)); i > 0; i--) {
        Draft drawn = item.draw(dice);
        items.put(
            String.valueOf(items.size()),
            dice.oneIn(8, Feature.REMOVED_ITEM) ? drawn.tagged("!remove") : drawn);
      }
      return dice.oneIn(8, Feature.REMOVING_LIST)
          ? Draft.of(Kind.LIST, items).tagged("!remove")
          : Draft.of(Kind.LIST, items);
    };
  }

  /** Each key lists its spellings, as in {@code 1|01}; one map takes only one of them. */
  static Form map(Form value, String... keys) {
    return dice -> {
      Map<String, Draft> entries = new LinkedHashMap<>();
      int first = dice.below(keys.length);
      for (int i = 0; i < keys.length; i++) {
        if (!dice.oneIn(3)) {
          entries.put(spelling(keys[(first + i) % keys.length], dice), underAKey(value, dice));
        }
      }
      return Draft.of(Kind.MAP, entries);
    };
  }

  static Form section(Key... keys) {
    return dice -> {
      Map<String, Draft> entries = new LinkedHashMap<>();
      int first = dice.below(keys.length);
      for (int i = 0; i < keys.length; i++) {
        Key key = keys[(first + i) % keys.length];
        if (key.required()) {
          entries.put(key.name(), key.form().draw(dice));
        } else if (dice.below(5) < 3) {
          entries.put(spelling(key.name(), dice), underAKey(key.form(), dice));
        }
      }
      return Draft.of(Kind.SECTION, entries);
    };
  }

  private static String spelling(String spellings, Dice dice) {
    return dice.pick(List.of(spellings.split("\\|", -1)));
  }

  /** What any key may hold, whatever its type: a null, a tag, or a value of the wrong kind. */
  private static Draft underAKey(Form form, Dice dice) {
    if (dice.oneIn(14)) {
      return Draft.NULL;
    }
    Draft value =
        dice.oneIn(70, Feature.WRONG_KIND)
            ? either(text("x"), list(text("x")), map(text("x"), "a")).draw(dice)
            : form.draw(dice);
    return dice.oneIn(5) ? value.tagged(dice.pick(List.of("!prefer", "!concat"))) : value;
  }
}
