package dev.lamina.internal.view;

import dev.lamina.annotations.Interpretation;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.syntax.BadValue;
import dev.lamina.internal.syntax.Numbers;
import dev.lamina.internal.syntax.Scalar;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.ScalarNode;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A scalar as output formats see it.
 *
 * @param text for a number or boolean, valid as JSON
 */
public record Literal(Kind kind, String text) {
  /** The types that JSON has for a scalar. */
  public enum Kind {
    STRING,
    NUMBER,
    /** Infinity or not-a-number, which JSON has to write as a string. */
    NON_FINITE,
    BOOLEAN
  }

  private static final Pattern CORE_BOOLEAN = Pattern.compile("true|True|TRUE|false|False|FALSE");
  private static final Pattern CORE_NUMBER =
      Pattern.compile(
          "0o[0-7]++|0x[0-9a-fA-F]++|[-+]?(\\.[0-9]++|[0-9]++(\\.[0-9]*+)?)([eE][-+]?[0-9]++)?|[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");
  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

  /**
   * Types a scalar by the schema, or else by its source's own syntax. One that does not parse is a
   * string.
   */
  public static Literal of(Merged value, boolean masked) {
    if (masked && Secrets.covers(value)) {
      return new Literal(Kind.STRING, SecretNames.MASK);
    }
    String text = masked ? Credentials.mask(value.text()) : value.text();
    Shape.Kind wanted =
        value.shape().isScalar()
            ? value.shape().kind()
            : asWritten((ScalarNode) Objects.requireNonNull(value.winner()), text);
    try {
      if (value.interpretation() != Interpretation.EXPR && wanted == Shape.Kind.BOOLEAN) {
        return new Literal(Kind.BOOLEAN, Scalar.BOOLEAN.parse(text).toString());
      }
      if (value.interpretation() != Interpretation.EXPR && wanted == Shape.Kind.NUMBER) {
        return number(text.strip());
      }
    } catch (BadValue notOfThatType) {
      // The view shows what was written; reading the getter reports the fault.
    }
    return new Literal(Kind.STRING, text);
  }

  private static Shape.Kind asWritten(ScalarNode scalar, String text) {
    if (scalar.tags().interpretation() != null && scalar.type() == ScalarNode.Type.PLAIN) {
      return Shape.Kind.TEXT;
    }
    return switch (scalar.type()) {
      case BOOLEAN, FLAG -> Shape.Kind.BOOLEAN;
      case INTEGER, FLOAT -> Shape.Kind.NUMBER;
      case PLAIN ->
          CORE_BOOLEAN.matcher(text).matches()
              ? Shape.Kind.BOOLEAN
              : CORE_NUMBER.matcher(text).matches() ? Shape.Kind.NUMBER : Shape.Kind.TEXT;
      case STRING, EXPANDED, DATE_TIME, NEXT_WORD, SECRET -> Shape.Kind.TEXT;
    };
  }

  private static Literal number(String text) {
    if (JSON_NUMBER.matcher(text).matches()) {
      return new Literal(Kind.NUMBER, text);
    }
    if (Numbers.isNonFinite(text)) {
      return new Literal(Kind.NON_FINITE, text);
    }
    String canonical = Numbers.decimal(text).toString();
    boolean lostItsPoint =
        text.indexOf('.') >= 0 && canonical.indexOf('.') < 0 && canonical.indexOf('E') < 0;
    return new Literal(Kind.NUMBER, lostItsPoint ? canonical + ".0" : canonical);
  }

  public String json() {
    return kind == Kind.NUMBER || kind == Kind.BOOLEAN ? text : Escapes.json(text);
  }
}
