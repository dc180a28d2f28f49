package faulty;

import dev.lamina.annotations.ConfigSchema;
import java.util.List;

class Roots {
  @ConfigSchema static class NotAnInterface {} // invalid-root: use an interface or a record
  @ConfigSchema enum AnEnum {} // invalid-root: use an interface or a record
  @ConfigSchema interface Generic<T> { T value(); } // invalid-root: gives the type arguments
  @ConfigSchema sealed interface Sealed { record A() implements Sealed {} } // invalid-root: a getter
  @ConfigSchema private interface Hidden {} // inaccessible: Hidden is not accessible

  private record Private(int size) {}

  @ConfigSchema
  interface UsesPrivate {
    List<Private> items(); // inaccessible: Roots.Private is not accessible
  }

  @ConfigSchema
  interface Cornered { // hidden-type: java hides java.lang.Override
    interface java {}
    interface Override {}
  }

  @ConfigSchema interface Twin {}
  @ConfigSchema interface Taken {} // binder-name-clash: that class exists already
}

@ConfigSchema interface Roots_Twin {} // binder-name-clash: the binder of faulty.Roots.Twin

class Roots_TakenBinder {}
