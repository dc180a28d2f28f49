package dev.lamina.tests.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.tests.constraints.Comparison.Difference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds each constraint to the real Hibernate Validator, and names each difference that stays. */
class HibernateValidatorTest {
  private static final Comparison<Samples.Longs> LONGS =
      new Comparison<>(Samples.Longs.class, Samples_LongsBinder.binder());
  private static final Comparison<Samples.BigIntegers> BIG_INTEGERS =
      new Comparison<>(Samples.BigIntegers.class, Samples_BigIntegersBinder.binder());
  private static final Comparison<Samples.Doubles> DOUBLES =
      new Comparison<>(Samples.Doubles.class, Samples_DoublesBinder.binder());
  private static final Comparison<Samples.Floats> FLOATS =
      new Comparison<>(Samples.Floats.class, Samples_FloatsBinder.binder());
  private static final Comparison<Samples.Decimals> DECIMALS =
      new Comparison<>(Samples.Decimals.class, Samples_DecimalsBinder.binder());
  private static final Comparison<Samples.Texts> TEXTS =
      new Comparison<>(Samples.Texts.class, Samples_TextsBinder.binder());
  private static final Comparison<Samples.Wrappers> WRAPPERS =
      new Comparison<>(Samples.Wrappers.class, Samples_WrappersBinder.binder());
  private static final Comparison<Samples.Containers> CONTAINERS =
      new Comparison<>(Samples.Containers.class, Samples_ContainersBinder.binder());

  private static final List<String> SPACES =
      List.of(
          "",
          " ",
          "\t\n",
          "\0",
          "\u001c",
          "\u0085",
          "\u00a0",
          "\u2003",
          "\u2007",
          "\u200b",
          "\u3000",
          "\ufeff",
          " a ",
          "A\n",
          "abcd",
          "\ud83d\ude00\ud83d\ude00");

  private final Random random = new Random(20_240_607);
  private final List<Difference> differences = new ArrayList<>();

  @Test
  void wholeNumbers() {
    List<Long> values =
        new ArrayList<>(
            List.of(0L, 1L, 2L, 3L, -1L, 99L, 100L, -100L, Long.MIN_VALUE, Long.MAX_VALUE));
    random.ints(50, 0, 64).forEach(shift -> values.add(random.nextLong() >> shift));
    for (long value : values) {
      differences.addAll(LONGS.onEveryKey(Optional.of(value)));
      differences.addAll(BIG_INTEGERS.onEveryKey(Optional.of(BigInteger.valueOf(value).pow(3))));
    }
    differences.addAll(LONGS.onEveryKey(Optional.empty()));

    assertThat(differences).isEmpty();
  }

  @Test
  void doubles() {
    List<Double> values =
        new ArrayList<>(
            List.of(
                0.0,
                -0.0,
                0.1,
                Math.nextUp(0.1),
                Math.nextDown(0.1),
                2.0,
                Math.nextUp(2.0),
                Math.nextDown(2.0),
                10.0,
                100.0,
                1e-7,
                1e30,
                Double.MIN_VALUE,
                -Double.MAX_VALUE,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY));
    random.ints(100, -1200, 1200).forEach(n -> values.add(n / Math.pow(10, random.nextInt(4))));
    for (double value : values) {
      differences.addAll(DOUBLES.onEveryKey(Optional.of(value)));
      if (!Double.isFinite(value) || Math.abs(value) < Float.MAX_VALUE) {
        differences.addAll(FLOATS.onEveryKey(Optional.of((float) value)));
      }
    }

    // On purpose: -0.0 is zero, and the float that is written 0.1 is not more than 0.1.
    assertThat(Set.copyOf(differences))
        .containsExactlyInAnyOrder(
            new Difference("notNegative", Optional.of(-0.0), true),
            new Difference("negative", Optional.of(-0.0), false),
            new Difference("notNegative", Optional.of(-0.0f), true),
            new Difference("negative", Optional.of(-0.0f), false),
            new Difference("upTo", Optional.of(0.1f), true),
            new Difference("above", Optional.of(0.1f), false));
  }

  @Test
  void decimals() {
    List<BigDecimal> values = new ArrayList<>();
    Stream.of(
            "0", "0.0", "0.00", "0.000", "0.1", "0.10", "1.50", "2.000", "1E+1", "1E+2", "0E+3",
            "99.9", "99.99")
        .forEach(text -> values.add(new BigDecimal(text)));
    random
        .ints(200, -1200, 1200)
        .forEach(n -> values.add(BigDecimal.valueOf(n, random.nextInt(4))));
    values.forEach(value -> differences.addAll(DECIMALS.onEveryKey(Optional.of(value))));

    // On purpose: zeros at the end of a BigDecimal do not count against @Digits.
    assertThat(differences)
        .contains(new Difference("digits", Optional.of(new BigDecimal("1.50")), true))
        .allSatisfy(
            difference -> {
              BigDecimal value = (BigDecimal) ((Optional<?>) difference.value()).orElseThrow();
              assertThat(difference.laminaAccepts()).isTrue();
              assertThat(DECIMALS.on(Optional.of(value.stripTrailingZeros()), difference.key()))
                  .isEmpty();
            });
  }

  @Test
  void texts() {
    SPACES.forEach(text -> differences.addAll(TEXTS.onEveryKey(text)));
    for (int i = 0; i < 200; i++) {
      differences.addAll(TEXTS.onEveryKey(joined(SPACES, 3)));
    }

    assertThat(differences).isEmpty();
  }

  @Test
  void emailAddresses() {
    List<String> locals =
        List.of(
            "ops",
            "a.b",
            "a+b",
            "o'x",
            "zoë",
            "",
            ".a",
            "a.",
            "a..b",
            "a b",
            "mailto:ops",
            "[ops",
            "Ops <ops",
            "a@b",
            "a\\b",
            "a(b)",
            "\"a b\"",
            "\"a@b\"",
            "\"a..b\"",
            "\"\"",
            "\"a\\\"b\"",
            "\"a\\b\"",
            "\"a\".b",
            "\"a\"b",
            "\"a\tb\"",
            "a".repeat(64),
            "a".repeat(65));
    List<String> domains =
        List.of(
            "example.com",
            "localhost",
            "a-b.org",
            "a--b.c",
            "a_b.c",
            "bücher.de",
            "1.2.3.4",
            "",
            "-a.com",
            "a-.com",
            "a..com",
            ".com",
            "a.com.",
            "a.com]",
            "a.com>",
            "a.com ",
            "a.com:25",
            "a.com/x",
            "a\u3002com",
            "[1.2.3.4]",
            "[999.2.3.4]",
            "[1.2.3]",
            "[IPv6:::1]",
            "[IPv6:::]",
            "[ipv6:2001:db8::a]",
            "[IPv6:1:2:3:4:5:6:7:8]",
            "[IPv6:1:2:3:4:5:6:7]",
            "[IPv6:1::2::3]",
            "[IPv6:::ffff:1.2.3.4]",
            "[IPv6:g::]",
            "[IPv6:fe80::1%eth0]",
            "[IPv6:1::1%eth0]",
            "[IPv6:::999.2.3.4]",
            "[IPv6:1:2:3:4:5:6:1.2.3.4]",
            "[::1]",
            "a".repeat(63) + ".com",
            "a".repeat(64) + ".com",
            "abc.".repeat(63) + "com",
            "abc.".repeat(63) + "info");
    locals.forEach(local -> differences.addAll(TEXTS.on(local + "@a.com", "email", "company")));
    domains.forEach(domain -> differences.addAll(TEXTS.on("a@" + domain, "email", "company")));
    for (char c = 0; c < 0x100; c++) {
      for (String form : List.of("a%sb@c", "\"a%sb\"@c", "a@b%sc", "a@%s")) {
        differences.addAll(TEXTS.on(form.formatted(c), "email"));
      }
    }
    List<String> pieces =
        List.of("a", "a", "b1", "é", ".", "-", "\"", "\\", " ", "@", ":", "[", "]");
    for (int i = 0; i < 3000; i++) {
      differences.addAll(
          TEXTS.on(joined(pieces, 5) + "@" + joined(pieces.subList(0, 7), 4), "email"));
    }

    // On purpose: an IPv6 address may end in IPv4's notation wherever RFC 5321 lets it.
    assertThat(differences)
        .containsExactly(new Difference("email", "a@[IPv6:1:2:3:4:5:6:1.2.3.4]", true));
    assertThat(TEXTS.laminaAccepts("email", "ops@example.com")).isTrue();
    assertThat(TEXTS.laminaAccepts("email", "mailto:ops@example.com")).isFalse();
    assertThat(TEXTS.laminaAccepts("email", "[ops@example.com]")).isFalse();
  }

  @Test
  void optionals() {
    differences.addAll(
        WRAPPERS.on(
            Optional.empty(), "blank", "empty", "present", "others", "list", "items", "on", "off"));
    for (String text : List.of("", " ", "a", "a@b", "b@b")) {
      differences.addAll(WRAPPERS.on(Optional.of(text), "blank", "empty", "present", "others"));
      differences.addAll(WRAPPERS.on(Optional.of(List.of(text)), "list", "items"));
    }
    differences.addAll(WRAPPERS.on(Optional.of(List.of()), "list", "items"));
    differences.addAll(WRAPPERS.on(Optional.of(true), "on", "off"));
    differences.addAll(WRAPPERS.on(Optional.of(false), "on", "off"));
    differences.addAll(WRAPPERS.on(OptionalInt.empty(), "count", "given"));
    differences.addAll(WRAPPERS.on(OptionalLong.empty(), "debt"));
    differences.addAll(WRAPPERS.on(OptionalDouble.empty(), "ratio"));
    for (int n = -1; n <= 3; n++) {
      differences.addAll(WRAPPERS.on(OptionalInt.of(n), "count", "given"));
      differences.addAll(WRAPPERS.on(OptionalLong.of(n), "debt"));
      differences.addAll(WRAPPERS.on(OptionalDouble.of(n / 4.0), "ratio"));
    }

    assertThat(WRAPPERS.laminaAccepts("blank", Optional.empty())).isFalse();
    // On purpose: @NotNull always holds on a key. A key that must be set is not optional.
    assertThat(differences)
        .containsExactly(
            new Difference("present", Optional.empty(), true),
            new Difference("given", OptionalInt.empty(), true));
  }

  @Test
  void itemsKeysAndValues() {
    List<String> texts = List.of("", " ", "a", "b", "ab", "a@b");
    for (int i = 0; i < 100; i++) {
      List<String> items =
          random.ints(random.nextInt(4), 0, texts.size()).mapToObj(texts::get).toList();
      Map<String, String> map = new LinkedHashMap<>();
      items.forEach(item -> map.put("k" + joined(texts.subList(0, 4), 1), item));
      differences.addAll(CONTAINERS.on(items, "list", "items"));
      differences.addAll(CONTAINERS.on(new LinkedHashSet<>(items), "set"));
      differences.addAll(CONTAINERS.on(map, "map", "keys", "values"));
      differences.addAll(CONTAINERS.on(Map.of("k", items), "nested"));
    }

    assertThat(differences).isEmpty();
  }

  private String joined(List<String> pieces, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }
}
