package dev.lamina.tests.constraints;

import dev.lamina.annotations.ConfigSchema;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** Every supported constraint, on each kind of type and in each place that it can stand. */
final class Samples {
  private Samples() {}

  @ConfigSchema
  record Longs(
      Optional<@Min(2) Long> min,
      Optional<@Max(2) Long> max,
      Optional<@DecimalMin("0.1") Long> from,
      Optional<@DecimalMax(value = "0.1", inclusive = false) Long> below,
      Optional<@DecimalMax("0.1") Long> upTo,
      Optional<@DecimalMin(value = "0.1", inclusive = false) Long> above,
      Optional<@Positive Long> positive,
      Optional<@PositiveOrZero Long> notNegative,
      Optional<@Negative Long> negative,
      Optional<@NegativeOrZero Long> notPositive,
      Optional<@Digits(integer = 2, fraction = 1) Long> digits,
      Optional<@Digits(integer = 0, fraction = 2) Long> fraction) {}

  @ConfigSchema
  record BigIntegers(
      Optional<@Min(2) BigInteger> min,
      Optional<@Max(2) BigInteger> max,
      Optional<@DecimalMin("0.1") BigInteger> from,
      Optional<@DecimalMax(value = "0.1", inclusive = false) BigInteger> below,
      Optional<@DecimalMax("0.1") BigInteger> upTo,
      Optional<@DecimalMin(value = "0.1", inclusive = false) BigInteger> above,
      Optional<@Positive BigInteger> positive,
      Optional<@PositiveOrZero BigInteger> notNegative,
      Optional<@Negative BigInteger> negative,
      Optional<@NegativeOrZero BigInteger> notPositive,
      Optional<@Digits(integer = 2, fraction = 1) BigInteger> digits,
      Optional<@Digits(integer = 0, fraction = 2) BigInteger> fraction) {}

  @ConfigSchema
  record Doubles(
      Optional<@Min(2) Double> min,
      Optional<@Max(2) Double> max,
      Optional<@DecimalMin("0.1") Double> from,
      Optional<@DecimalMax(value = "0.1", inclusive = false) Double> below,
      Optional<@DecimalMax("0.1") Double> upTo,
      Optional<@DecimalMin(value = "0.1", inclusive = false) Double> above,
      Optional<@Positive Double> positive,
      Optional<@PositiveOrZero Double> notNegative,
      Optional<@Negative Double> negative,
      Optional<@NegativeOrZero Double> notPositive,
      Optional<@Digits(integer = 2, fraction = 1) Double> digits,
      Optional<@Digits(integer = 0, fraction = 2) Double> fraction) {}

  @ConfigSchema
  record Floats(
      Optional<@Min(2) Float> min,
      Optional<@Max(2) Float> max,
      Optional<@DecimalMin("0.1") Float> from,
      Optional<@DecimalMax(value = "0.1", inclusive = false) Float> below,
      Optional<@DecimalMax("0.1") Float> upTo,
      Optional<@DecimalMin(value = "0.1", inclusive = false) Float> above,
      Optional<@Positive Float> positive,
      Optional<@PositiveOrZero Float> notNegative,
      Optional<@Negative Float> negative,
      Optional<@NegativeOrZero Float> notPositive,
      Optional<@Digits(integer = 2, fraction = 1) Float> digits,
      Optional<@Digits(integer = 0, fraction = 2) Float> fraction) {}

  @ConfigSchema
  record Decimals(
      Optional<@Min(2) BigDecimal> min,
      Optional<@Max(2) BigDecimal> max,
      Optional<@DecimalMin("0.1") BigDecimal> from,
      Optional<@DecimalMax(value = "0.1", inclusive = false) BigDecimal> below,
      Optional<@DecimalMax("0.1") BigDecimal> upTo,
      Optional<@DecimalMin(value = "0.1", inclusive = false) BigDecimal> above,
      Optional<@Positive BigDecimal> positive,
      Optional<@PositiveOrZero BigDecimal> notNegative,
      Optional<@Negative BigDecimal> negative,
      Optional<@NegativeOrZero BigDecimal> notPositive,
      Optional<@Digits(integer = 2, fraction = 1) BigDecimal> digits,
      Optional<@Digits(integer = 0, fraction = 2) BigDecimal> fraction) {}

  @ConfigSchema
  record Texts(
      @NotBlank String blank,
      @NotEmpty String empty,
      @Size(min = 2, max = 3) String size,
      @Pattern(
              regexp = "a.?",
              flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL})
          String pattern,
      @Email String email,
      @Email(regexp = ".*\\.COM", flags = Pattern.Flag.CASE_INSENSITIVE) String company) {}

  @ConfigSchema
  record Wrappers(
      Optional<@NotBlank String> blank,
      Optional<@NotEmpty String> empty,
      Optional<@NotNull String> present,
      Optional<@Size(min = 2) @Email @Pattern(regexp = "a.*") String> others,
      Optional<@NotEmpty List<String>> list,
      Optional<List<@NotBlank String>> items,
      Optional<@AssertTrue Boolean> on,
      Optional<@AssertFalse Boolean> off,
      @Min(2) OptionalInt count,
      @NotNull OptionalInt given,
      @Negative OptionalLong debt,
      @DecimalMax("0.5") OptionalDouble ratio) {}

  @ConfigSchema
  record Containers(
      @NotEmpty List<String> list,
      @Size(max = 1) Set<String> set,
      @Size(min = 1, max = 2) Map<String, String> map,
      List<@NotBlank String> items,
      Map<@Size(max = 1) String, String> keys,
      Map<String, @NotEmpty String> values,
      Map<String, List<@Email String>> nested) {}
}
