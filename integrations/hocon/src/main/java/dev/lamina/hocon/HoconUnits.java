package dev.lamina.hocon;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import dev.lamina.DataSize;
import dev.lamina.spi.LayerWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives durations, periods and sizes the meaning that HOCON does. Any other spelling is left for
 * Lamina to read, as {@code 1h30m} is, or to refuse.
 */
final class HoconUnits implements LayerWriter.Dialect {
  static final LayerWriter.Dialect DIALECT = new HoconUnits();

  private static final Pattern QUANTITY =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:[eE][+-]?\\d\\d?)?)\\h*([A-Za-z]*)");

  private HoconUnits() {}

  @Override
  public String respell(Class<?> type, String text) {
    if (type != Duration.class && type != Period.class && type != DataSize.class) {
      return text;
    }
    Matcher quantity = QUANTITY.matcher(text.strip());
    if (!quantity.matches()) {
      return text;
    }
    try {
      if (type == Period.class) {
        return holding(text).getPeriod("value").toString();
      } else if (type == DataSize.class) {
        return holding(text).getBytes("value").toString();
      }
      // Lightbend Config would round through a double, and stop silently at 292 years.
      long unit = holding("1" + quantity.group(2)).getDuration("value").toNanos();
      BigInteger[] parts =
          new BigDecimal(quantity.group(1))
              .multiply(BigDecimal.valueOf(unit))
              .toBigInteger()
              .divideAndRemainder(BigInteger.valueOf(1_000_000_000));
      return Duration.ofSeconds(parts[0].longValueExact(), parts[1].longValue()).toString();
    } catch (com.typesafe.config.ConfigException
        | ArithmeticException
        | IllegalArgumentException notHocon) {
      return text;
    }
  }

  private static Config holding(String text) {
    return ConfigValueFactory.fromAnyRef(text).atKey("value");
  }
}
