package valid;

import dev.lamina.ConfigValue;
import dev.lamina.Converter;
import dev.lamina.DataSize;
import dev.lamina.Expr;
import dev.lamina.Glob;
import dev.lamina.Markdown;
import dev.lamina.Merger;
import dev.lamina.Secret;
import dev.lamina.annotations.Check;
import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Derived;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.OneOrMany;
import dev.lamina.annotations.Prefer;
import dev.lamina.annotations.Shorthand;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** Every shape of the schema language. */
@ConfigSchema(lists = ConfigSchema.Lists.PREFER, unknownKeys = ConfigSchema.UnknownKeys.WARN)
public interface Shapes extends Comparable<Shapes>, java.io.Serializable {
  char initial();
  byte tiny();
  BigDecimal price();
  DataSize limit();
  OptionalInt count();
  OptionalLong total();
  OptionalDouble ratio();
  Optional<Secret<List<String>>> tokens();
  Map<Level, List<Map<Integer, Optional<Set<URI>>>>> deep();
  Map<String, Collection<Node>> groups();
  @Concat Markdown notes();
  @Interpret(Interpretation.GLOB) List<Glob> sources();
  @Interpret(Interpretation.EXPR) Expr rule();
  ConfigValue extra();
  Range<Integer> ports();
  Range<List<Duration>> waits();
  Pair<String, Range<Integer>> pair();
  Narrow narrow();
  Bean bean();
  Helped helped();
  Range<Range<Range<Range<Range<Range<Byte>>>>>> nested();
  Listed listed();
  Quiet quiet();
  Built built();
  @Convert(ToWords.class) @Concat @Size(max = 7) List<String> words();
  @Convert(ToEntry.class) Table<String>.Row row();
  Empty empty();
  Nothing nothing();
  @Concat(by = "type") List<Shape> shapes();
  @Concat(by = "name", shallow = true) Optional<List<Node>> nodes();
  @EntryDefaults("*") Optional<Map<String, Shape>> figures();
  Redeclared redeclared();
  Optional<Shape.Polygon> polygon();
  Secret<Shape> hidden();
  Map<Version, Version> upgrades();
  @Convert(ToBytes.class) Optional<byte[]> key();
  @Convert(ToClass.class) List<Class<?>> classes();
  @Convert(ToBuilder.class) @Prefer CharSequence text();
  @MergeWith(Highest.class) @Min(1) OptionalInt most();
  @Concat(shallow = true) @Valid @NotNull Node tree();
  @OneOrMany @Concat(unique = true) @Size(min = 1) List<@NotBlank @Email String> admins();
  @Pattern(regexp = "\\w+") @Pattern(regexp = "a.*", flags = Pattern.Flag.CASE_INSENSITIVE) String id();
  @DecimalMax(value = "9.5", inclusive = false) @Digits(integer = 1, fraction = 2) double score();
  @Positive @Default("5s") Duration pause();
  @Size(max = 3, message = "at most {max}, please") Map<@NotEmpty String, @Negative Long> debts();
  @Deprecated(forRemoval = true) default boolean legacy() { return false; }

  @Override default int compareTo(Shapes other) { return 0; }
  @Override String toString();
  @Derived default Thread worker() { return new Thread(helper()); }
  @Check default void sane() throws java.io.IOException {}
  @Check default Boolean boxed() { return true; }
  default void print() {}
  default <T> List<T> none() { return List.of(); }
  static Shapes current() { return null; }
  private String helper() { return ""; }

  enum Level { LOW, HIGH { @Override public String toString() { return "high"; } } }

  interface Node { @Shorthand String name(); List<Node> children(); Optional<Shapes> root(); }
  interface Range<T> { T min(); default T max() { return min(); } }
  record Pair<A, B>(A first, @Prefer B second) {}
  interface Wide { CharSequence name(); @Prefer List<String> tags(); }
  interface Named { @Key("title") String name(); }
  interface Narrow extends Named, Wide, Range<Long> { @Override @Concat List<String> tags(); }
  interface Bean { String getHostName(); boolean isEnabled(); }
  interface Helped { String getJdbcUrl(); default String determineUrl() { return getJdbcUrl(); } }
  interface Listed extends Iterable<String>, java.util.function.Supplier<Long> {
    @Derived @Override default java.util.Iterator<String> iterator() { return null; }
  }
  interface Loud { int volume() throws Exception; }
  interface Silent { int volume(); }
  interface Quiet extends Silent, Loud {}
  record Built(int floors, List<String> rooms) {
    public Built(@Min(77) int floors, List<@Size(max = 78) String> rooms) {
      this.floors = floors;
      this.rooms = rooms;
    }
  }
  interface Defaulted<T> {
    @EntryDefaults("_") Map<String, T> inherited();
    @EntryDefaults("_") Map<String, T> kept();
    @EntryDefaults("_") Map<String, T> renamed();
  }
  @ConfigSchema(prefix = "own.place")
  interface Redeclared extends Defaulted<Bean> {
    @Override @Prefer Map<String, Bean> kept();
    @Override @EntryDefaults("all") Map<String, Bean> renamed();
  }
  interface Empty {}
  record Nothing() {}

  sealed interface Shape {
    record Circle(@Positive double radius, String type) implements Shape {
      @AssertTrue(message = "too large") boolean isSmall() { return radius < 10; }
    }

    sealed interface Polygon extends Shape {}
    @Key("box") record Square(int side) implements Polygon {}
    non-sealed interface Group extends Shape { Shape first(); }
  }

  record Version(int major) {
    public static Version parse(CharSequence text) throws java.text.ParseException {
      return new Version(text.length());
    }
  }

  class ToBytes implements Converter<byte[]> {
    public ToBytes() {}
    @Override public byte[] convert(ConfigValue value) { return new byte[0]; }
  }

  record ToWords() implements Converter<List<String>> {
    @Override public List<String> convert(ConfigValue value) { return List.of(); }
  }

  class Table<T> { Table() {} class Row {} }

  record ToEntry() implements Converter<Table<String>.Row> {
    @Override public Table<String>.Row convert(ConfigValue value) { return null; }
  }

  record ToClass() implements Converter<Class<?>> {
    @Override public Class<?> convert(ConfigValue value) { return String.class; }
  }

  record ToBuilder() implements Converter<StringBuilder> {
    @Override public StringBuilder convert(ConfigValue value) { return new StringBuilder(); }
  }

  record Highest() implements Merger<Integer> {
    @Override public Integer merge(Integer lower, Integer higher) { return Math.max(lower, higher); }
  }
}
