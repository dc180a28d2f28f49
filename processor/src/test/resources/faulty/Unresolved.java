package faulty;

import dev.lamina.annotations.Concat;
import dev.lamina.annotations.ConfigSchema;
import java.util.List;

@ConfigSchema
interface Unresolved {
  List<Missing> missing(); // unresolved-type: Missing
  @Concat int port(); // policy-mismatch: not int
}
