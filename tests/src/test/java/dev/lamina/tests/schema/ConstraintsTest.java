package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.diagnostic.Diagnostic;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Constraints on addresses, digits, emptiness and durations, from both sides of each limit. */
class ConstraintsTest {
  @ConfigSchema
  interface Shop {
    @Email
    Optional<String> owner();

    List<@Email String> copies();

    @Digits(integer = 3, fraction = 2)
    Optional<BigDecimal> price();

    @Digits(integer = 2, fraction = 0)
    Optional<Integer> count();

    @Digits(integer = 1, fraction = 1)
    Optional<Double> ratio();

    @Positive
    Optional<Duration> timeout();

    @PositiveOrZero
    Optional<Duration> delay();

    @Negative
    Optional<Duration> lead();

    @NegativeOrZero
    Optional<Duration> skew();
  }

  @ConfigSchema
  interface Filled {
    @NotEmpty
    String name();

    @NotEmpty
    List<String> hosts();

    @NotEmpty
    Map<String, String> labels();

    @NotEmpty
    Optional<String> zone();
  }

  private static final Binder<Shop> SHOP = ConstraintsTest_ShopBinder.binder();
  private static final Binder<Filled> FILLED = ConstraintsTest_FilledBinder.binder();
  private static final String FULL = "{name: ' ', hosts: [a], labels: {a: b}, zone: z}";

  @ParameterizedTest
  @ValueSource(strings = {"ada@example.org", "ada.l+shop@mail.example.org"})
  void anAddressIsAnEmail(String address) {
    assertThat(SHOP.load(yaml("owner: " + address)).owner()).contains(address);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ada", "ada@", "@example.org", "a@b@example.org", "a b@example.org", "a@b..org"})
  void otherTextIsNoEmail(String text) {
    assertViolates("owner", "'" + text + "'", "must be an email address");
  }

  @Test
  void anEmailInAListIsReportedAtItsItem() {
    assertThat(faults(SHOP, yaml("copies:\n- a@example.org\n- nobody")))
        .containsExactly("constraint-violated at 1.yaml:3:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"999.99", "-999.99", "0", "0.01", "1e2"})
  void digitsUpToTheLimitPass(String price) {
    assertThat(SHOP.load(yaml("price: " + price)).price().orElseThrow())
        .isEqualByComparingTo(price);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000", "-1000", "0.001", "999.999", "1e3"})
  void oneDigitMoreFails(String price) {
    assertViolates("price", price, "at most 3 digits before the point and 2 after");
  }

  @Test
  void digitsCountInIntegersAndDoubles() {
    Shop shop = SHOP.load(yaml("{count: 99, ratio: 0.1}"));
    assertThat(shop.count()).contains(99);
    assertThat(shop.ratio()).contains(0.1);
    assertViolates("count", "100", "at most 2 digits");
    assertViolates("ratio", "0.15", "1 after");
    assertViolates("ratio", ".inf", "1 after");
  }

  @Test
  void aDurationMayComeWithinANanosecondOfItsLimit() {
    Shop shop = SHOP.load(yaml("{timeout: 1ns, delay: 0s, lead: -1ns, skew: 0s}"));
    assertThat(shop.timeout()).contains(Duration.ofNanos(1));
    assertThat(shop.delay()).contains(Duration.ZERO);
    assertThat(shop.lead()).contains(Duration.ofNanos(-1));
    assertThat(shop.skew()).contains(Duration.ZERO);
  }

  @ParameterizedTest
  @CsvSource({
    "timeout, 0s, must be more than 0",
    "timeout, -5m, must be more than 0",
    "delay, -1ns, must be at least 0",
    "lead, 0s, must be less than 0",
    "skew, 1ns, must be at most 0"
  })
  void aDurationPastItsLimitFails(String key, String value, String demand) {
    assertViolates(key, value, demand);
  }

  @Test
  void oneSpaceItemOrEntryIsNotEmpty() {
    assertThat(FILLED.check(yaml(FULL))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"name: ''", "hosts: !prefer []", "labels: !prefer {}", "zone: ''", "zone: null"})
  void anEmptyValueFailsInTheLayerThatEmptiedIt(String higher) {
    Diagnostic fault = fault(FILLED, yaml(FULL, higher));
    assertThat(fault.code()).isEqualTo("constraint-violated");
    assertThat(fault.path()).isEqualTo(higher.substring(0, higher.indexOf(':')));
    assertThat(fault.message()).contains("must not be empty");
    assertThat(fault.source().location().orElseThrow().file()).isEqualTo("2.yaml");
  }

  @Test
  void emptinessIsJudgedAfterMerging() {
    assertThat(FILLED.load(yaml(FULL, "{hosts: [], labels: {}}")).hosts()).containsExactly("a");
  }

  @Test
  void whatNoLayerSetsIsEmpty() {
    assertThat(FILLED.check(yaml("name: a")))
        .allMatch(fault -> fault.code().equals("constraint-violated"))
        .extracting(Diagnostic::path)
        .containsExactlyInAnyOrder("hosts", "labels", "zone");
  }

  private static void assertViolates(String key, String value, String demand) {
    Diagnostic fault = fault(SHOP, yaml(key + ": " + value));
    assertThat(fault.code()).isEqualTo("constraint-violated");
    assertThat(fault.path()).isEqualTo(key);
    assertThat(fault.message()).contains(demand);
    assertThat(fault.source().text()).isEqualTo(value);
  }
}
