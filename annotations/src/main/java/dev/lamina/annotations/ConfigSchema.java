package dev.lamina.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface or record as the root of a configuration. For {@code AppConfig} the processor
 * generates {@code AppConfigBinder} in the same package.
 *
 * <pre>{@code
 * @ConfigSchema
 * public interface AppConfig {
 *   String title();
 *   default int workers() { return 4; }
 * }
 *
 * AppConfig config = AppConfigBinder.load(layers);
 * }</pre>
 *
 * <p>Its options hold for every section under it, unless that section states its own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ConfigSchema {
  /**
   * The path at which this schema is bound, such as {@code app.mail}. Keys outside it are left to
   * other programs. It has no effect where this type is a section of another schema.
   */
  String prefix() default "";

  /** How lists merge where neither a tag nor the getter says. */
  Lists lists() default Lists.CONCAT;

  /**
   * What a key that matches no getter causes. From the environment it never does more than warn.
   */
  UnknownKeys unknownKeys() default UnknownKeys.ERROR;

  /** The default merge rule for lists. */
  enum Lists {
    /** Every layer adds its items. */
    CONCAT,
    /** The highest layer replaces the list. */
    PREFER
  }

  /** The treatment of keys that the schema does not have. */
  enum UnknownKeys {
    /** Loading fails. */
    ERROR,
    /** Loading warns. */
    WARN,
    /** The key is passed over. */
    IGNORE
  }
}
