package dev.lamina.bind;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.EnumNames;
import dev.lamina.internal.tree.ScalarNode;
import java.util.ArrayList;
import java.util.List;

/** An enum, whose constants match in any case and with or without {@code -} and {@code _}. */
final class EnumCodec<E extends Enum<E>> extends TextCodec<E> {
  private final List<E> constants;
  private final List<String> names = new ArrayList<>();

  /** Unlike a constructor, this lets the verifier pass over the class until an app needs it. */
  static <E extends Enum<E>> Codec<E> of(Class<E> type, E[] constants) {
    return new EnumCodec<>(type, constants);
  }

  private EnumCodec(Class<E> type, E[] constants) {
    super(type);
    this.constants = List.of(constants);
    for (E constant : constants) {
      names.add(constant.name());
    }
  }

  @Override
  String expected() {
    return "one of " + String.join(", ", EnumNames.canonical(names));
  }

  @Override
  String label() {
    return "<" + String.join("|", EnumNames.canonical(names)) + ">";
  }

  @Override
  E parse(Merged value, ScalarNode node) {
    int index = EnumNames.indexOf(value.text(), names);
    if (index < 0) {
      throw new BadValue(expected());
    }
    return constants.get(index);
  }

  @Override
  Diagnostic refusal(Merged value, String expected) {
    return ValueMessages.notOneOf(value, EnumNames.canonical(names));
  }

  @Override
  String text(E value) {
    return EnumNames.canonical(names).get(constants.indexOf(value));
  }
}
