package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a map of sections: one entry, merged over all layers, lies beneath each of the others. It is
 * no entry itself, and need not be complete.
 *
 * <pre>{@code
 * @EntryDefaults("_") Map<String, Database> databases();
 *
 * // databases:
 * //   _: {pool-size: 20}
 * //   orders: {url: "postgres://db/orders"}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface EntryDefaults {
  /** The key of that entry. */
  String value();
}
