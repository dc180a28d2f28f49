package faulty;

import dev.lamina.ConfigValue;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Convert;
import dev.lamina.annotations.Derived;
import dev.lamina.annotations.Key;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;

@ConfigSchema
@SuppressWarnings("rawtypes")
interface Types {
  Object any(); // unsupported-type: use ConfigValue
  String[] names(); // unsupported-type: use List<String>
  TreeMap<String, String> sorted(); // unsupported-type: use Map
  Queue<String> queue(); // unsupported-type: use List or Set
  char[] password(); // unsupported-type: use Secret<String>
  java.util.TimeZone zone(); // unsupported-type: use ZoneId
  Runnable task(); // unsupported-type: @Convert
  List<Bean> beans(); // unsupported-type: make it an interface or a record
  default Thread thread() { return null; } // unsupported-type: mark it @Derived
  Either<String> either(); // unsupported-type: type parameters
  List raw(); // raw-type: List<String>
  Optional<Map> nestedRaw(); // raw-type: Map<String, String>
  List<?> unknown(); // wildcard-type: ConfigValue
  List<? extends Duration> bounded(); // wildcard-type: write Duration
  Box<? super String> box(); // wildcard-type: in its place
  Map<Box<String>, String> bySection(); // invalid-map-key: Box<String>
  List<Map<List<String>, String>> byList(); // invalid-map-key: List<String>
  Growing<String> growing();
  Ping<String> ping();
  Chicken chicken();
  Shape shape();
  RawParent rawParent();
  Endless endless();

  class Bean {}
  interface Box<T> { T value(); }
  interface RawParent extends Box {} // raw-type: Box<String>
  sealed interface Either<T> { record Left<T>(T value) implements Either<T> {} }

  interface Growing<T> {
    Optional<Growing<List<T>>> next(); // endless-type: same type arguments
  }

  interface Ping<T> {
    Optional<Pong<Ping<T>>> pong();
  }

  interface Pong<T> {
    Optional<Ping<T>> ping(); // endless-type: Ping grows
  }

  interface Chicken {
    Egg egg(); // requires-itself: use Optional
  }

  record Egg(
      String colour,
      Chicken chicken) {} // requires-itself: Types.Egg

  sealed interface Endless {
    record Again(Endless next) implements Endless {} // requires-itself: Again
  }

  sealed interface Shape {
    final class Blob implements Shape {} // invalid-subtype: make it a record
    record Tagged<T>(T tag) implements Shape {} // invalid-subtype: type parameters
    record Circle(int type) implements Shape {} // type-key-taken: String type()
    @Key("CIRCLE") record Round() implements Shape {} // duplicate-subtype: Types.Shape.Circle
    @Key(old = "box") record Square() implements Shape {} // misplaced-annotation: Key(old)
  }
}
