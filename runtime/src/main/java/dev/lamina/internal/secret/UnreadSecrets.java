package dev.lamina.internal.secret;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.text.Masks;
import dev.lamina.internal.secret.text.SecretKeys;
import dev.lamina.internal.syntax.KeyNames;
import dev.lamina.source.SourceInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Masks a schema's secrets in the faults of a text that could not be read. There is no tree to say
 * where they stand, so it goes by their keys.
 */
public final class UnreadSecrets {
  private final Set<String> keys = new HashSet<>();
  private final Set<SectionShape> seen = new HashSet<>();

  private UnreadSecrets() {}

  public static List<Diagnostic> mask(List<Diagnostic> faults, Shape schema) {
    UnreadSecrets secrets = new UnreadSecrets();
    secrets.gather(schema, List.of());
    if (secrets.keys.isEmpty()) {
      return faults;
    }
    SecretKeys keys = new SecretKeys(secrets.keys);
    return faults.stream().map(fault -> fault.withSecrets(places(fault, keys))).toList();
  }

  private void gather(Shape shape, List<String> names) {
    if (shape.isSecret()) {
      names.forEach(name -> keys.add(KeyNames.relaxed(name).replace(".", "")));
    } else if (shape.kind() == Shape.Kind.LIST || shape.kind() == Shape.Kind.MAP) {
      gather(shape.element(), names);
    }
    for (SectionShape section : shape.sections()) {
      if (section.shorthand() != null && section.shorthand().shape().isSecret()) {
        gather(section.shorthand().shape(), names);
      }
      if (seen.add(section)) {
        for (Field field : section.fields()) {
          gather(field.shape(), List.of(field.key()));
          gather(field.shape(), field.oldNames());
        }
      }
    }
  }

  private static List<SourceInfo> places(Diagnostic fault, SecretKeys keys) {
    return HiddenText.shownBy(fault).stream()
        .flatMap(place -> place.spans().stream())
        .flatMap(span -> Masks.onLineOf(span, keys).stream())
        .toList();
  }
}
