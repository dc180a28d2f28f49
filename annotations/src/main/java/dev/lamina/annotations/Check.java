package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that checks several keys of its section together, once each of them is valid. It
 * fails by throwing or, if it returns a {@code boolean}, by returning false.
 *
 * <pre>{@code
 * @Check("min must not exceed max")
 * default boolean ordered() { return min() <= max(); }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Check {
  /** The message for a result of false. An exception gives its own. */
  String value() default "";
}
