package dev.lamina.bind;

import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.KeyAudit;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.schema.Choice;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sealed interface, whose subtype the {@code type} key names. */
final class SealedCodec<T> extends Codec<T> {
  private final Choice choice;
  private final Class<T> type;
  private final List<SectionType<? extends T>> subtypes;

  private SealedCodec(Class<T> type, Choice choice, List<SectionType<? extends T>> subtypes) {
    this.choice = choice;
    this.type = type;
    this.subtypes = List.copyOf(subtypes);
  }

  /** Unlike a constructor, this lets the verifier pass over the class until an app needs it. */
  static <T> Codec<T> of(Class<T> type, Choice choice, List<SectionType<? extends T>> subtypes) {
    return new SealedCodec<>(type, choice, subtypes);
  }

  @Override
  String expected() {
    return "a map with a type of " + String.join(" or ", choice.names());
  }

  @Override
  @Nullable T read(Merged value, Findings findings) {
    if (!(value.winner() instanceof MapNode)) {
      return findings.fail(ValueMessages.invalid(value, expected()));
    }
    SectionType<? extends T> subtype = chosen(value);
    if (subtype != null) {
      return subtype.codec().read(value, findings);
    }
    Merged name = value.typeKey();
    if (findings.deep && !name.isSet()) {
      KeyAudit.withoutType(value, findings.found());
    }
    return findings.fail(
        name.isSet()
            ? ValueMessages.notOneOf(name, choice.names())
            : ValueMessages.missing(name, "one of " + String.join(", ", choice.names())));
  }

  @Nullable SectionType<? extends T> chosen(Merged value) {
    int index = choice.subtypes().indexOf(value.section());
    return index < 0 ? null : subtypes.get(index);
  }

  @Override
  Node write(T value, Node place) {
    SectionType<?> subtype = subtypeOf(value);
    return TypeKey.addTo(subtype.write(value, place), choice, subtype.shape());
  }

  @Override
  Object identity(T value) {
    return subtypeOf(value).identity(value);
  }

  private SectionType<?> subtypeOf(T value) {
    for (SectionType<?> subtype : subtypes) {
      if (subtype.javaType.isInstance(value)) {
        return subtype;
      }
    }
    throw new IllegalStateException(
        value.getClass().getName() + " is newer than the binder of " + type.getName());
  }
}
