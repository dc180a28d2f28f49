package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Every layer adds to this list, map, section or {@code Markdown}. A {@code !prefer} tag in a file
 * still beats it.
 *
 * <pre>{@code
 * @Concat(unique = true) List<String> plugins();
 * @Concat(by = "name") List<Server> servers();
 * @Concat(shallow = true) Map<String, Options> options();
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Concat {
  /** On a list: drops an item that equals an earlier one. */
  boolean unique() default false;

  /**
   * On a list of sections: items that agree on this key merge, in the first one's place. Items
   * without it are appended.
   */
  String by() default "";

  /**
   * On a map or section: keys merge, and each value is replaced whole. With {@link #by}, the same
   * holds for the items of one name.
   */
  boolean shallow() default false;
}
