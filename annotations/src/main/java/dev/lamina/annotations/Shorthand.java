package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value that is not a map, where this getter's section is expected, stands for a map with this
 * one key. So {@code plugin: spell} can mean {@code plugin: {name: spell}}.
 *
 * <pre>{@code
 * interface Plugin {
 *   @Shorthand String name();
 *   Map<String, String> settings();
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Shorthand {
  /**
   * Values of this key that switch the section off. A layer that writes one, in the short or the
   * long form, discards what lower layers gave for the whole section.
   */
  String[] resetOn() default {};
}
