package dev.lamina.internal.syntax;

import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The built-in scalar types, and how each reads text. No result depends on the default locale,
 * charset or time zone.
 */
public enum Scalar {
  STRING("java.lang.String", "text"),
  BOOLEAN("java.lang.Boolean", "true or false"),
  CHARACTER("java.lang.Character", "one character"),
  BYTE("java.lang.Byte", "a whole number"),
  SHORT("java.lang.Short", "a whole number"),
  INTEGER("java.lang.Integer", "a whole number"),
  LONG("java.lang.Long", "a whole number"),
  BIG_INTEGER("java.math.BigInteger", "a whole number"),
  FLOAT("java.lang.Float", "a number"),
  DOUBLE("java.lang.Double", "a number"),
  BIG_DECIMAL("java.math.BigDecimal", "a number"),
  DURATION("java.time.Duration", "a duration such as 30s"),
  PERIOD("java.time.Period", "a period such as 3d"),
  /** Parses to a {@code Long} of bytes, since this jar cannot see the class. */
  DATA_SIZE("dev.lamina.DataSize", "a size such as 10MB"),
  INSTANT("java.time.Instant", "a time with an offset, such as 2030-01-31T09:30:00Z"),
  LOCAL_DATE("java.time.LocalDate", "a date such as 2030-01-31"),
  LOCAL_TIME("java.time.LocalTime", "a time of day such as 09:30"),
  LOCAL_DATE_TIME("java.time.LocalDateTime", "a date and time such as 2030-01-31T09:30"),
  OFFSET_DATE_TIME("java.time.OffsetDateTime", "a time with an offset, such as 2030-01-31T09:30Z"),
  OFFSET_TIME("java.time.OffsetTime", "a time of day with an offset, such as 09:30+01:00"),
  ZONED_DATE_TIME("java.time.ZonedDateTime", "a time such as 2030-01-31T09:30+01:00[Europe/Oslo]"),
  YEAR("java.time.Year", "a year such as 2030"),
  YEAR_MONTH("java.time.YearMonth", "a month such as 2030-01"),
  MONTH_DAY("java.time.MonthDay", "a month and day such as --01-31"),
  ZONE_ID("java.time.ZoneId", "a time zone such as Europe/Oslo"),
  ZONE_OFFSET("java.time.ZoneOffset", "an offset such as +01:00"),
  PATH("java.nio.file.Path", "a path"),
  FILE("java.io.File", "a path"),
  URI("java.net.URI", "a URI"),
  URL("java.net.URL", "a URL"),
  UUID("java.util.UUID", "a UUID of 36 characters"),
  PATTERN("java.util.regex.Pattern", "a regular expression"),
  LOCALE("java.util.Locale", "a language tag such as en-GB"),
  CHARSET("java.nio.charset.Charset", "a character set such as UTF-8");

  private final String className;
  private final String expected;

  Scalar(String className, String expected) {
    this.className = className;
    this.expected = expected;
  }

  /** The scalar for a class, by its qualified name. Primitives go by their boxes. */
  public static @Nullable Scalar forClassName(String className) {
    for (Scalar scalar : values()) {
      if (scalar.className.equals(className)) {
        return scalar;
      }
    }
    return null;
  }

  public String className() {
    return className;
  }

  /** Completes "must be". */
  public String expected() {
    return expected;
  }

  public boolean isNumber() {
    return compareTo(BYTE) >= 0 && compareTo(BIG_DECIMAL) <= 0;
  }

  /**
   * Reads text as this type.
   *
   * @throws BadValue if it is not one
   */
  public Object parse(String written) {
    try {
      return this == STRING ? written : read(written, written.strip());
    } catch (BadValue e) {
      throw e;
    } catch (Exception e) {
      // Each of the JDK's parsers has an exception of its own, and naming one loads it.
      throw new BadValue(expected);
    }
  }

  /** The types that most schemas have are spared the classes that the others load. */
  private Object read(String written, String text) throws Exception {
    if (this == BOOLEAN) {
      return bool(text);
    } else if (this == INTEGER) {
      return (int) Numbers.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (this == LONG) {
      return Numbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
    } else if (this == DOUBLE) {
      return Numbers.floating(text, false);
    } else if (this == DURATION) {
      return Quantities.duration(text);
    } else if (this == DATA_SIZE) {
      return Quantities.bytes(text);
    } else if (this == PATH) {
      return Path.of(written);
    }
    return this == URI ? new java.net.URI(text) : RarerScalars.read(this, written, text);
  }

  private boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new BadValue(expected);
    };
  }
}
