package dev.lamina.tests.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.diagnostic.Diagnostic;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Asks Lamina and Hibernate Validator whether one key of a schema may have a value. */
record Comparison<T>(Class<T> schema, Binder<T> binder) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Validator HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory()
          .getValidator();

  /** A value that only one of the two accepts. */
  record Difference(String key, Object value, boolean laminaAccepts) {}

  /** Tries a value under each key of the schema. */
  List<Difference> onEveryKey(Object value) {
    return on(
        value,
        Stream.of(schema.getRecordComponents()).map(c -> c.getName()).toArray(String[]::new));
  }

  List<Difference> on(Object value, String... keys) {
    List<Difference> differences = new ArrayList<>();
    for (String key : keys) {
      boolean accepted = laminaAccepts(key, value);
      if (accepted != hibernateAccepts(key, value)) {
        differences.add(new Difference(key, value, accepted));
      }
    }
    return differences;
  }

  private boolean hibernateAccepts(String key, Object value) {
    try {
      return HIBERNATE.validateValue(schema, key, value).isEmpty();
    } catch (ValidationException e) {
      // Its way to refuse NaN and infinity under @Digits.
      assertThat(e).hasCauseInstanceOf(NumberFormatException.class);
      return false;
    }
  }

  boolean laminaAccepts(String key, Object value) {
    ObjectNode file = JSON.createObjectNode().set(key, JSON.valueToTree(plain(value)));
    List<String> errors =
        binder.check(Layers.of(Layer.parse("app.json", file.toString(), Format.JSON))).stream()
            .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
            .filter(
                found -> found.path().split("[.\\[]", -1)[0].replace("-", "").equalsIgnoreCase(key))
            .map(Diagnostic::code)
            .toList();
    // A value that could not even be read would make any constraint look enforced.
    assertThat(errors).as("%s", file).isSubsetOf("constraint-violated");
    return errors.isEmpty();
  }

  /** Numbers go as their text, which keeps trailing zeros, signed zeros and NaN. */
  private static Object plain(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Comparison::plain).orElse(null);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? plain(number.getAsDouble()) : null;
    }
    return value instanceof Number ? value.toString() : value;
  }
}
