package faulty;

import dev.lamina.ConfigValue;
import dev.lamina.Converter;
import dev.lamina.Merger;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.MergeWith;
import dev.lamina.annotations.Prefer;
import java.util.List;
import java.util.Optional;

@ConfigSchema
interface Plugins {
  @Convert(ToText.class) List<Integer> numbers(); // converter-mismatch: Converter<Integer>
  @Convert(String.class) String unrelated(); // converter-mismatch: Converter<String>
  @Convert(ToSecret.class) Secret<String> password(); // converter-mismatch: Converter<String>
  @Convert(Abstract.class) String first(); // unusable-class: a concrete class
  @Convert(Needy.class) String second(); // unusable-class: without parameters
  @Convert(Throwing.class) String third(); // unusable-class: throws clause
  @Convert(Generic.class) String fourth(); // unusable-class: type arguments
  @Convert(int.class) String fifth(); // unusable-class: name a class
  @Convert(ToText.Inner.class) String sixth(); // unusable-class: make it static
  @MergeWith(Highest.class) long limit(); // merger-mismatch: Merger<Long>
  @MergeWith(Highest.class) List<Integer> limits(); // merger-mismatch: Merger<List<Integer>>
  @MergeWith(Either.class) Optional<Integer> maybe(); // merger-mismatch: Merger<Integer>
  @Convert(ToText.class) @dev.lamina.annotations.Concat String joined(); // policy-mismatch: String from a converter
  @Prefer @MergeWith(Highest.class) int both(); // conflicting-annotations: @MergeWith

  class ToText implements Converter<String> {
    @Override public String convert(ConfigValue value) { return ""; }
    class Inner extends ToText {}
  }

  class ToSecret implements Converter<Secret<String>> {
    @Override public Secret<String> convert(ConfigValue value) { return null; }
  }

  abstract class Abstract extends ToText {}
  class Needy extends ToText { Needy(int size) {} }
  class Throwing extends ToText { Throwing() throws Exception {} }
  class Generic<T> extends ToText {}

  class Highest implements Merger<Integer> {
    @Override public Integer merge(Integer lower, Integer higher) { return higher; }
  }

  class Either implements Merger<Optional<Integer>> {
    @Override public Optional<Integer> merge(Optional<Integer> a, Optional<Integer> b) { return b; }
  }
}
