package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The text to read when no layer gives a value. It is checked at compile time. A list takes {@code
 * "a,b"}.
 *
 * <pre>{@code
 * record Pool(@Default("10") int size, @Default("30s") Duration timeout) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Default {
  /** The value, as it would be written in an environment variable. */
  String value();
}
