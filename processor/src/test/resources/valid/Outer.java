package valid;

import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import java.util.Optional;

final class Outer {
  private Outer() {}

  @ConfigSchema
  record Inner(@Default("1") int size, Optional<Inner> next, Old old) {
    @Deprecated @Override public Old old() { return old; }
    @Check("size must be odd") boolean odd() { return size % 2 == 1; }
  }

  enum Old { VALUE }
}
