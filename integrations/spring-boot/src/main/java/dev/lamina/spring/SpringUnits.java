package dev.lamina.spring;

import dev.lamina.DataSize;
import java.time.Duration;
import java.time.Period;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.boot.convert.PeriodStyle;

/**
 * Gives a quantity the value that Spring gives it: a bare duration is in milliseconds, and {@code
 * MB} is 1,048,576 bytes. What Spring cannot read, such as {@code 1h30m}, is left to Lamina.
 */
final class SpringUnits {
  private SpringUnits() {}

  static String respell(Class<?> type, String written) {
    String text = written.strip();
    try {
      if (type == Duration.class) {
        return DurationStyle.detectAndParse(text).toString();
      } else if (type == Period.class) {
        return PeriodStyle.detectAndParse(text).toString();
      } else if (type == DataSize.class) {
        return org.springframework.util.unit.DataSize.parse(text).toBytes() + "B";
      }
    } catch (IllegalArgumentException notSprings) {
      // Lamina would take 1.5MB or 10mb in thousands, beside a 10MB that is not.
      if (type == DataSize.class && !text.matches("(?i).*(ib?|bytes?)")) {
        throw new IllegalArgumentException(SpringMessages.SIZE, notSprings);
      }
    }
    return written;
  }
}
