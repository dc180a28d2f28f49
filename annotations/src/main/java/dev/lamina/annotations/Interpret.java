package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what the text of this value means, or of each scalar inside it. A tag in a file overrides it
 * for one value.
 *
 * <pre>{@code
 * @Interpret(PATH) Path dataDir();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Interpret {
  /** The meaning of untagged text. */
  Interpretation value();
}
