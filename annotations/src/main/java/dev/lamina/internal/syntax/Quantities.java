package dev.lamina.internal.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers with units: durations, periods and data sizes. */
final class Quantities {
  private static final String DURATION = "a duration with a unit, such as 30s, 1h30m or PT5M";
  private static final String PERIOD = "a period such as 3d, 2w, 1y6mo or P1M";
  private static final String SIZE = "a size such as 512KiB or 10MB";

  private Quantities() {}

  private record Term(String amount, String unit) {}

  static Duration duration(String text) {
    try {
      if (isIso(text)) {
        return Duration.parse(text);
      }
      Duration sum = Duration.ZERO;
      ChronoUnit previous = ChronoUnit.FOREVER;
      for (Term term : terms(text, Numbers.signLength(text), DURATION)) {
        ChronoUnit unit = timeUnit(term.unit());
        if (unit.compareTo(previous) >= 0) {
          throw new BadValue(DURATION);
        }
        previous = unit;
        sum = sum.plus(times(unit, term.amount()));
      }
      return text.charAt(0) == '-' ? sum.negated() : sum;
    } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
      throw new BadValue(DURATION);
    }
  }

  private static Duration times(ChronoUnit unit, String amount) {
    if (amount.indexOf('.') < 0) {
      return Duration.of(Long.parseLong(amount), unit);
    }
    BigDecimal nanos =
        new BigDecimal(amount).multiply(BigDecimal.valueOf(unit.getDuration().toNanos()));
    return Duration.ofNanos(nanos.longValueExact());
  }

  /** A capital M is refused, since it could as well mean months. */
  private static ChronoUnit timeUnit(String unit) {
    return switch (unit.equals("M") ? "" : unit.toLowerCase(Locale.ROOT)) {
      case "ns", "nanos", "nanosecond", "nanoseconds" -> ChronoUnit.NANOS;
      case "us", "µs", "μs", "micros", "microsecond", "microseconds" -> ChronoUnit.MICROS;
      case "ms", "millis", "millisecond", "milliseconds" -> ChronoUnit.MILLIS;
      case "s", "sec", "secs", "second", "seconds" -> ChronoUnit.SECONDS;
      case "m", "min", "mins", "minute", "minutes" -> ChronoUnit.MINUTES;
      case "h", "hour", "hours" -> ChronoUnit.HOURS;
      case "d", "day", "days" -> ChronoUnit.DAYS;
      default -> throw new BadValue(DURATION);
    };
  }

  static Period period(String text) {
    try {
      if (isIso(text)) {
        return Period.parse(text);
      }
      Period sum = Period.ZERO;
      for (Term term : terms(text, 0, PERIOD)) {
        int amount = Integer.parseInt(term.amount());
        sum =
            sum.plus(
                switch (term.unit().toLowerCase(Locale.ROOT)) {
                  case "d", "day", "days" -> Period.ofDays(amount);
                  case "w", "week", "weeks" -> Period.ofWeeks(amount);
                  case "m", "mo", "month", "months" -> Period.ofMonths(amount);
                  case "y", "year", "years" -> Period.ofYears(amount);
                  default -> throw new BadValue(PERIOD);
                });
      }
      return sum;
    } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
      throw new BadValue(PERIOD);
    }
  }

  /** kB, MB and so on count in thousands; KiB, MiB and Kubernetes' Ki, Mi in 1024s. */
  static long bytes(String text) {
    List<Term> terms = terms(text, 0, SIZE);
    if (terms.size() != 1) {
      throw new BadValue(SIZE);
    }
    try {
      BigDecimal unit = BigDecimal.valueOf(bytesPer(terms.get(0).unit().toLowerCase(Locale.ROOT)));
      return new BigDecimal(terms.get(0).amount()).multiply(unit).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new BadValue(SIZE + ", in whole bytes below 8EiB");
    }
  }

  private static long bytesPer(String unit) {
    if (unit.isEmpty() || unit.equals("b") || unit.equals("byte") || unit.equals("bytes")) {
      return 1;
    }
    int power = "kmgtpe".indexOf(unit.charAt(0)) + 1;
    String suffix = unit.substring(1);
    if (power > 0 && (suffix.equals("i") || suffix.equals("ib"))) {
      return 1L << (10 * power);
    }
    if (power > 0 && suffix.equals("b")) {
      return BigInteger.valueOf(1000).pow(power).longValueExact();
    }
    throw new BadValue(SIZE);
  }

  private static boolean isIso(String text) {
    return text.regionMatches(true, Numbers.signLength(text), "P", 0, 1);
  }

  private static List<Term> terms(String text, int from, String expected) {
    if (from == text.length() || text.length() > 200) {
      throw new BadValue(expected);
    }
    List<Term> terms = new ArrayList<>(2);
    for (int i = from; i < text.length(); ) {
      int start = i;
      while (i < text.length() && (text.charAt(i) == '.' || Numbers.isDigits(text, i, i + 1))) {
        i++;
      }
      if (i == start) {
        throw new BadValue(expected);
      }
      String amount = text.substring(start, i);
      start = i = skipSpaces(text, i);
      while (i < text.length() && Character.isLetter(text.charAt(i))) {
        i++;
      }
      terms.add(new Term(amount, text.substring(start, i)));
      i = skipSpaces(text, i);
    }
    return terms;
  }

  private static int skipSpaces(String text, int from) {
    int i = from;
    while (i < text.length() && text.charAt(i) == ' ') {
      i++;
    }
    return i;
  }
}
