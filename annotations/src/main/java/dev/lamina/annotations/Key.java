package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a getter's key, and lists the names that it had before. On a subtype of a sealed interface,
 * it gives the name that the {@code type} key holds.
 *
 * <pre>{@code
 * @Key(value = "max-threads", old = "threads") int maximum();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface Key {
  /** The key. If empty, it is the Java name in kebab case. */
  String value() default "";

  /** Earlier names. They still work, with a warning. */
  String[] old() default {};
}
