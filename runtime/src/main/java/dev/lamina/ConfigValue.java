package dev.lamina;

import dev.lamina.annotations.Interpretation;
import dev.lamina.diagnostic.ConfigException;
import java.util.List;
import java.util.Optional;

/**
 * A lazy view of the merged value at one path. Navigation never fails: a path that leads nowhere
 * gives a value that does not {@link #exists exist}.
 *
 * <pre>{@code
 * ConfigValue port = layers.root().at("servers[0].port");
 * if (port.exists()) {
 *   System.out.println(port.asInt() + " from " + port.origin());
 * }
 * }</pre>
 *
 * <p>The scalar getters read the text as a typed getter would, and throw a located {@link
 * ConfigException} if it is missing or does not fit. Two values are equal if their JSON is.
 */
public sealed interface ConfigValue permits View {
  /** What a value is. Without a schema, its source's own syntax decides. */
  enum Kind {
    /** No layer wrote it. */
    MISSING,
    /** The highest layer unset it. */
    NULL,
    /** Text, a date or a time. */
    STRING,
    /** A number. */
    NUMBER,
    /** True or false. */
    BOOLEAN,
    /** A list. */
    LIST,
    /** A map or section. */
    MAP
  }

  /**
   * The value at a path such as {@code a.b[0]}. A key with dots is quoted: {@code
   * hosts."a.example"}.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  ConfigValue at(String path);

  /** The value under exactly this key. */
  ConfigValue get(String key);

  /** An item of a list, from 0. */
  ConfigValue get(int index);

  /** The keys of a map in the order of their first appearance; empty for any other kind. */
  List<String> keys();

  /** The items of a list; empty for any other kind. */
  List<ConfigValue> items();

  /** Whether there is a value, that is, neither {@link Kind#MISSING} nor {@link Kind#NULL}. */
  boolean exists();

  /** What this value is. */
  Kind kind();

  /** The path from the root, in the form that {@link #at} takes. */
  String path();

  /** The text of any scalar, as written: {@code 1.10} stays {@code 1.10}. */
  String asString();

  /** The value as a boolean. */
  boolean asBoolean();

  /** The value as an int. */
  int asInt();

  /** The value as a long. */
  long asLong();

  /** The value as a double. */
  double asDouble();

  /**
   * Where this value was written; for a null, where the null was.
   *
   * @throws ConfigException if it is missing
   */
  Origin origin();

  /**
   * How this value's text is to be read: by its own tag, or one on a map or list around it, or else
   * by its getter's {@code @Interpret}.
   */
  default Optional<Interpretation> interpretation() {
    return Optional.ofNullable(((View) this).internals().interpretation());
  }

  /**
   * One line of JSON that keeps key order and nulls. Dates and non-finite numbers become strings.
   */
  String toJson();

  /**
   * A report for people: each value here or below, its origin, what it overrode and which rule
   * decided. Secrets are masked, and without a schema so is any value whose key looks like one.
   */
  String explain();

  /**
   * This map as a layer of its own, with its origins. A value that does not exist gives an empty
   * layer.
   *
   * @throws ConfigException if it is a scalar or a list
   */
  Layer asLayer();
}
