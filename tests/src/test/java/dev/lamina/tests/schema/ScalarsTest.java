package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.DataSize;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.diagnostic.Diagnostic;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
  enum Level {
    FINE,
    VERY_LOUD,
    INFO
  }

  record Celsius(int degrees) {
    static Celsius parse(String text) {
      return new Celsius(Integer.parseInt(text.replace("C", "")));
    }
  }

  @ConfigSchema
  interface All {
    Optional<String> text();

    Optional<Boolean> flag();

    OptionalInt id();

    OptionalLong big();

    OptionalDouble ratio();

    Optional<Byte> small();

    Optional<Float> single();

    Optional<Character> letter();

    Optional<BigInteger> huge();

    Optional<BigDecimal> exact();

    Optional<Level> level();

    Optional<Duration> duration();

    Optional<Period> period();

    Optional<DataSize> size();

    Optional<Instant> instant();

    Optional<LocalDate> date();

    Optional<LocalTime> time();

    Optional<ZoneId> zone();

    Optional<Path> path();

    Optional<URI> uri();

    Optional<UUID> uuid();

    Optional<Pattern> pattern();

    Optional<Locale> locale();

    Optional<Charset> charset();

    Optional<Celsius> heat();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      text: 1.10 | text=Optional[1.10]
      text: 0755 | text=Optional[0755]
      text: no | text=Optional[no]
      text: a#b | text=Optional[a#b]
      flag: yes | flag=Optional[true]
      flag: "true" | flag=Optional[true]
      flag: OFF | flag=Optional[false]
      ID: -3 | id=OptionalInt[-3]
      id: 010 | id=OptionalInt[10]
      id: 0xff | id=OptionalInt[255]
      id: 1_000 | id=OptionalInt[1000]
      id: -2147483648 | id=OptionalInt[-2147483648]
      big: 9223372036854775807 | big=OptionalLong[9223372036854775807]
      ratio: 1e3 | ratio=OptionalDouble[1000.0]
      ratio: -.inf | ratio=OptionalDouble[-Infinity]
      letter: x | letter=Optional[x]
      huge: 123456789012345678901234567890 | huge=Optional[123456789012345678901234567890]
      exact: 1.10 | exact=Optional[1.10]
      level: very-loud | level=Optional[VERY_LOUD]
      level: VeryLoud | level=Optional[VERY_LOUD]
      level: info | level=Optional[INFO]
      duration: 1h30m | duration=Optional[PT1H30M]
      duration: 1.5s | duration=Optional[PT1.5S]
      duration: 2 days | duration=Optional[PT48H]
      duration: PT5M | duration=Optional[PT5M]
      period: 1y2w | period=Optional[P1Y14D]
      size: 10MB | size=Optional[10MB]
      size: 0.5MiB | size=Optional[512KiB]
      instant: 2030-01-31 10:30:00+01:00 | instant=Optional[2030-01-31T09:30:00Z]
      date: 2030-01-31 | date=Optional[2030-01-31]
      time: 09:30 | time=Optional[09:30]
      zone: Europe/Oslo | zone=Optional[Europe/Oslo]
      path: ../a | path=Optional[../a]
      uri: a:b | uri=Optional[a:b]
      pattern: a+ | pattern=Optional[a+]
      locale: en_GB | locale=Optional[en_GB]
      charset: utf8 | charset=Optional[UTF-8]
      heat: 21C | heat=Optional[Celsius[degrees=21]]
      """)
  void theGettersTypeReadsTheTextAsWritten(String line, String expected) {
    assertThat(ScalarsTest_AllBinder.load(yaml(line)).toString()).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id: 2147483648",
        "id: 1.5",
        "id: 80a",
        "id: ''",
        "id: ٣",
        "id: 1__0",
        "id: [1]",
        "small: 128",
        "ratio: 1,5",
        "ratio: 1e999",
        "ratio: 1d",
        "single: 1e39",
        "flag: 2",
        "letter: ab",
        "level: loud",
        "duration: 30",
        "duration: 1M",
        "duration: 1s1h",
        "duration: 99999999999999999999d",
        "size: 1M",
        "size: -1",
        "size: 0.5B",
        "instant: 2030-01-31T09:30:00",
        "date: 2030-02-30",
        "zone: Mars/Base",
        "uri: a b",
        "uuid: 1-1-1-1-1",
        "pattern: (",
        "locale: not a tag",
        "charset: nope",
        "text: {a: 1}",
        "heat: warm"
      })
  void aValueThatDoesNotFitIsAnErrorAtThatValue(String line) {
    Diagnostic error = fault(ScalarsTest_AllBinder.binder(), yaml(line));
    assertThat(error.code()).isEqualTo("invalid-value");
    assertThat(error.path()).isEqualTo(line.substring(0, line.indexOf(':')));
    assertThat(error.source().text()).isEqualTo(line.substring(line.indexOf(':') + 2));
  }

  @Test
  void objectsFromCodeAreTakenAsTheyAre() {
    All all =
        ScalarsTest_AllBinder.load(
            Layers.of(
                Layer.of(
                    "code",
                    Map.of(
                        "duration",
                        Duration.ofSeconds(3),
                        "level",
                        Level.FINE,
                        "big",
                        7,
                        "text",
                        1.5,
                        "heat",
                        new Celsius(4)))));
    assertThat(all.duration()).contains(Duration.ofSeconds(3));
    assertThat(all.level()).contains(Level.FINE);
    assertThat(all.big()).hasValue(7);
    assertThat(all.text()).contains("1.5");
    assertThat(all.heat()).contains(new Celsius(4));
  }

  @Test
  void boundObjectsAreEqualByValueEvenWithPatterns() {
    All one = ScalarsTest_AllBinder.load(yaml("pattern: a+\nid: 1"));
    All same = ScalarsTest_AllBinder.bind(yaml("id: 01", "pattern: a+"));
    assertThat(one)
        .isEqualTo(same)
        .hasSameHashCodeAs(same)
        .isNotEqualTo(ScalarsTest_AllBinder.load(yaml("pattern: b+\nid: 1")));
  }

  @Test
  void aMistypedEnumGetsASuggestion() {
    assertThat(fault(ScalarsTest_AllBinder.binder(), yaml("level: fien")).render())
        .contains("one of fine, very-loud, info", "did you mean \"fine\"?");
  }
}
