package dev.lamina.processor.model;

import com.palantir.javapoet.TypeName;
import dev.lamina.processor.report.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A getter or record component that is a key.
 *
 * @param returnType as declared, so perhaps primitive
 * @param deprecation null unless it is deprecated
 */
public record Property(
    String javaName,
    String key,
    List<String> oldNames,
    TypeName returnType,
    ValueType type,
    Policy policy,
    Fallback fallback,
    String description,
    @Nullable Deprecation deprecation,
    Site site) {
  public Property {
    oldNames = List.copyOf(oldNames);
  }

  /**
   * What stands in when no layer gives a value.
   *
   * @param text the text of {@code @Default}
   * @param constant what the body returns, if that is known
   */
  public record Fallback(@Nullable String text, boolean hasBody, @Nullable String constant) {
    public boolean exists() {
      return hasBody || text != null;
    }
  }

  /**
   * The text of the {@code deprecated} Javadoc tag, perhaps empty.
   *
   * @param inRootFile whether it is there to read in every build, even an incremental one
   */
  public record Deprecation(String note, boolean inRootFile) {}
}
