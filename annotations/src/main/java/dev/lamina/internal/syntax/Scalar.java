package dev.lamina.internal.syntax;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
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
    String text = written.strip();
    try {
      return switch (this) {
        case STRING -> written;
        case BOOLEAN -> bool(text);
        case CHARACTER -> sized(written, 1).charAt(0);
        case BYTE -> (byte) Numbers.whole(text, Byte.MIN_VALUE, Byte.MAX_VALUE);
        case SHORT -> (short) Numbers.whole(text, Short.MIN_VALUE, Short.MAX_VALUE);
        case INTEGER -> (int) Numbers.whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        case LONG -> Numbers.whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
        case BIG_INTEGER -> Numbers.whole(text);
        case FLOAT -> (float) Numbers.floating(text, true);
        case DOUBLE -> Numbers.floating(text, false);
        case BIG_DECIMAL -> Numbers.decimal(text);
        case DURATION -> Quantities.duration(text);
        case PERIOD -> Quantities.period(text);
        case DATA_SIZE -> Quantities.bytes(text);
        case INSTANT -> OffsetDateTime.parse(isoDateTime(text)).toInstant();
        case LOCAL_DATE -> LocalDate.parse(text);
        case LOCAL_TIME -> LocalTime.parse(text);
        case LOCAL_DATE_TIME -> LocalDateTime.parse(isoDateTime(text));
        case OFFSET_DATE_TIME -> OffsetDateTime.parse(isoDateTime(text));
        case OFFSET_TIME -> OffsetTime.parse(text);
        case ZONED_DATE_TIME -> ZonedDateTime.parse(isoDateTime(text));
        case YEAR -> Year.parse(text);
        case YEAR_MONTH -> YearMonth.parse(text);
        case MONTH_DAY -> MonthDay.parse(text.startsWith("--") ? text : "--" + text);
        case ZONE_ID -> ZoneId.of(text);
        case ZONE_OFFSET -> ZoneOffset.of(text);
        case PATH -> Path.of(written);
        case FILE -> Path.of(written).toFile();
        case URI -> new java.net.URI(text);
        case URL -> new java.net.URI(text).toURL();
        case UUID -> uuid(text);
        case PATTERN -> Pattern.compile(written);
        case LOCALE -> new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
        case CHARSET -> Charset.forName(text);
      };
    } catch (BadValue e) {
      throw e;
    } catch (IllegalArgumentException
        | DateTimeException
        | IllformedLocaleException
        | URISyntaxException
        | MalformedURLException e) {
      throw new BadValue(expected);
    }
  }

  private boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new BadValue(expected);
    };
  }

  /** The JDK's parser also takes short groups and signs, and pads them silently. */
  private java.util.UUID uuid(String text) {
    java.util.UUID uuid = java.util.UUID.fromString(text);
    if (!uuid.toString().equalsIgnoreCase(text)) {
      throw new BadValue(expected);
    }
    return uuid;
  }

  private String sized(String text, int length) {
    if (text.length() != length) {
      throw new BadValue(expected);
    }
    return text;
  }

  /** TOML and YAML allow a space for the T. */
  private static String isoDateTime(String text) {
    return text.length() > 10 && text.charAt(10) == ' '
        ? text.substring(0, 10) + 'T' + text.substring(11)
        : text;
  }
}
