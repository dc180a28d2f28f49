package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads this value with your own {@code dev.lamina.Converter}. The converter may yield the getter's
 * type, or the type of the values inside its {@code Optional}, {@code Secret}, list, set or map.
 *
 * <pre>{@code
 * @Convert(ColorConverter.class) List<Color> palette();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Convert {
  /** A {@code Converter} with a constructor that takes no arguments. */
  Class<?> value();
}
