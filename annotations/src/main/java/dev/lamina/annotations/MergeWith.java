package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Converts each layer's value to the getter's type and folds them, lowest first, with your own
 * {@code dev.lamina.Merger}. A {@code !prefer} tag or a null starts the fold afresh.
 *
 * <pre>{@code
 * @MergeWith(Highest.class) int maxConnections();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface MergeWith {
  /** A {@code Merger} of the getter's type, with a constructor that takes no arguments. */
  Class<?> value();
}
