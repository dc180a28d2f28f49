package dev.lamina.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.TypeNames;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.report.Message;
import dev.lamina.processor.report.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the sections that no binder could be compiled for, so that the error is not in ours. */
final class JavaLimits {
  private static final int MAX_METHOD_BYTES = 65_535;

  /** What an implementation names besides the types of its getters. */
  private static final List<ClassName> OWN =
      List.of(ClassName.get(Override.class), ClassName.get("dev.lamina.bind", "Section"));

  private final Schema schema;
  private final Problems problems;
  private final List<ClassName> namedInBinder;

  JavaLimits(Schema schema, Problems problems) {
    this.schema = schema;
    this.problems = problems;
    this.namedInBinder =
        schema.sections().stream().flatMap(JavaLimits::namedBy).distinct().toList();
  }

  void check(Section section) {
    if (section.properties().stream().mapToInt(JavaLimits::bytes).sum() > MAX_METHOD_BYTES) {
      problems.add(section.site(), Message.TOO_MANY_KEYS, section.properties().size());
    }
    if (!section.isRecord()) {
      namedBy(section).forEach(type -> checkNameable(type, section));
    }
  }

  /** A nested type {@code java} leaves no way to write {@code java.lang.String} in full. */
  private void checkNameable(ClassName type, Section section) {
    String firstWord = TypeNames.firstWord(type);
    if (section.inherited().types().contains(firstWord) && needsFullName(type)) {
      problems.add(section.site(), Message.HIDDEN_TYPE, firstWord, type);
    }
  }

  private boolean needsFullName(ClassName type) {
    return schema.surroundings().shadows().contains(type.simpleName())
        || namedInBinder.stream()
            .anyMatch(other -> other.simpleName().equals(type.simpleName()) && !other.equals(type));
  }

  private static Stream<ClassName> namedBy(Section section) {
    List<TypeName> types = new ArrayList<>(OWN);
    section.properties().forEach(property -> types.add(property.type().javaType()));
    if (section.properties().stream().anyMatch(property -> property.fallback().hasBody())) {
      types.addAll(
          List.of(section.rawType(), ClassName.OBJECT, ClassName.get(AssertionError.class)));
    }
    return types.stream().flatMap(TypeNames::topLevelClasses);
  }

  /** At most so much of one static initializer goes to describing this key. */
  private static int bytes(Property property) {
    int texts = property.oldNames().size() + property.policy().resetOn().size();
    return 50 + 15 * texts + property.type().levels().mapToInt(JavaLimits::bytes).sum();
  }

  private static int bytes(ValueType level) {
    return 10 + 10 * (int) level.plugins().count() + 20 * level.constraints().size();
  }
}
