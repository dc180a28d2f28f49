package faulty;

import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Derived;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.Prefer;
import java.util.List;

@ConfigSchema
interface Getters {
  String lookup(String name); // getter-with-parameters: give it a default body
  <T> T anything(); // generic-getter: name the type
  void close(); // void-getter: cannot be void
  String risky() throws java.io.IOException; // getter-throws: java.io.IOException
  String clone(); // reserved-name: @Key
  default Object fallback(int index) { return index; } // reserved-name: rename it
  @Derived String address(); // derived-without-body: make it a default method
  @Check boolean bodiless(); // invalid-check: needs a body
  @Check default int counted() { return 1; } // invalid-check: must return boolean
  @Check default boolean asks(int n) { return true; } // invalid-check: takes no parameters
  @Check("unseen") default void silent() {} // invalid-check: never shows its message
  @Check default void wild() throws Throwable {} // getter-throws: Throwable
  @Prefer static List<String> constant() { return null; } // misplaced-annotation: static or private
  @Key("x") default String helper(int n) { return ""; } // misplaced-annotation: helper(): @Key has no effect on a method that is not a key
  @Prefer @Derived default String both() { return ""; } // misplaced-annotation: Getters.both(): @Prefer

  @Key("text") @Override String toString(); // misplaced-annotation: Getters.toString(): @Key

  Part part();

  record Part(
      int size,
      @Derived int twice) { // derived-without-body: Part.twice()
    @Default("1") int half() { return size / 2; } // misplaced-annotation: Part.half(): @Default
  }

  @Key("plain") interface Plain {} // misplaced-annotation: put it on the getter

  class Bean {
    @Prefer List<String> getHosts() { return null; } // misplaced-annotation: in a class
  }
}
