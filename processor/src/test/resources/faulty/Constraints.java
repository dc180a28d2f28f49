package faulty;

import dev.lamina.annotations.Check;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Derived;
import jakarta.validation.Constraint;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

@ConfigSchema
interface Constraints {
  @Past Instant started(); // unsupported-constraint: @Check
  @Even int count(); // unsupported-constraint: @Even
  List<@Null String> nothing(); // unsupported-constraint: @Null
  @Min(value = 1, groups = Runnable.class) int grouped(); // unsupported-constraint: group
  @Derived @Min(1) default int twice() { return 2; } // unsupported-constraint: not a key
  Box<@NotBlank String> box(); // unsupported-constraint: type argument
  @Min(1) String name(); // constraint-mismatch: a number, not String
  @Min(5) Duration timeout(); // constraint-mismatch: @Check
  @NotBlank List<String> hosts(); // constraint-mismatch: on the type argument String
  Map<String, @Size(max = 3) Integer> sizes(); // constraint-mismatch: not Integer
  @AssertTrue int flag(); // constraint-mismatch: a boolean
  @Pattern(regexp = "(") String code(); // invalid-constraint: regular expression
  @DecimalMin("one") double ratio(); // invalid-constraint: a number
  @Size(min = 3, max = 2) String odd(); // invalid-constraint: its max
  Whole whole();

  interface Box<T> { T value(); }

  @Even record Whole(int size) {} // unsupported-constraint: on a type

  @Constraint(validatedBy = {})
  @interface Even {}
}
