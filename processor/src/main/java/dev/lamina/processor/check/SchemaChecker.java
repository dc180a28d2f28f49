package dev.lamina.processor.check;

import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType.Kind;
import dev.lamina.processor.report.Problems;

/** Runs every check over a schema, so that one compiler run shows all its faults. */
public final class SchemaChecker {
  private SchemaChecker() {}

  public static void check(Schema schema, Problems problems) {
    KeyChecks keys = new KeyChecks(schema, problems);
    PolicyChecks policies = new PolicyChecks(schema, problems);
    TextChecks texts = new TextChecks(schema, problems);
    ConstraintChecks constraints = new ConstraintChecks(problems);
    CycleChecks cycles = new CycleChecks(schema, problems);
    JavaLimits limits = new JavaLimits(schema, problems);
    PrefixChecks.check(schema, problems);
    schema.choices().forEach(keys::check);
    for (Section section : schema.sections()) {
      keys.check(section);
      limits.check(section);
      for (Property property : section.properties()) {
        policies.checkConflicts(property);
        if (!property.type().contains(Kind.INVALID)) {
          policies.checkFit(property);
          texts.check(property);
          constraints.check(property);
          cycles.check(section, property);
        }
      }
    }
  }
}
