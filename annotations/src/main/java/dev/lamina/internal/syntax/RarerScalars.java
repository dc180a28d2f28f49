package dev.lamina.internal.syntax;

import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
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
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** Reads the types that {@link Scalar} does not read itself. */
final class RarerScalars {
  private RarerScalars() {}

  /** Text that does not fit may end in any exception. */
  static Object read(Scalar type, String written, String text) throws Exception {
    return switch (type) {
      case CHARACTER -> character(written);
      case BYTE -> (byte) Numbers.whole(text, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> (short) Numbers.whole(text, Short.MIN_VALUE, Short.MAX_VALUE);
      case BIG_INTEGER -> Numbers.whole(text);
      case FLOAT -> (float) Numbers.floating(text, true);
      case BIG_DECIMAL -> Numbers.decimal(text);
      case PERIOD -> Quantities.period(text);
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
      case FILE -> Path.of(written).toFile();
      case URL -> new java.net.URI(text).toURL();
      case UUID -> uuid(text);
      case PATTERN -> Pattern.compile(written);
      case LOCALE -> new Locale.Builder().setLanguageTag(text.replace('_', '-')).build();
      case CHARSET -> Charset.forName(text);
      case STRING, BOOLEAN, INTEGER, LONG, DOUBLE, DURATION, DATA_SIZE, PATH, URI ->
          throw new AssertionError(type);
    };
  }

  /** The JDK's parser also takes short groups and signs, and pads them silently. */
  private static UUID uuid(String text) {
    UUID uuid = UUID.fromString(text);
    if (!uuid.toString().equalsIgnoreCase(text)) {
      throw new BadValue(Scalar.UUID.expected());
    }
    return uuid;
  }

  private static char character(String text) {
    if (text.length() != 1) {
      throw new BadValue(Scalar.CHARACTER.expected());
    }
    return text.charAt(0);
  }

  /** TOML and YAML allow a space for the T. */
  private static String isoDateTime(String text) {
    return text.length() > 10 && text.charAt(10) == ' '
        ? text.substring(0, 10) + 'T' + text.substring(11)
        : text;
  }
}
