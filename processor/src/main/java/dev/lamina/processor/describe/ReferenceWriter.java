package dev.lamina.processor.describe;

import dev.lamina.processor.model.Property;
import dev.lamina.processor.model.Schema;
import dev.lamina.processor.model.Section;
import dev.lamina.processor.model.ValueType;
import dev.lamina.processor.model.ValueType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a Markdown page with a table of keys for each place that has a section. */
public final class ReferenceWriter {
  private static final Pattern CODE_SPAN = Pattern.compile("`([^`]+)`");

  private final Schema schema;
  private final StringBuilder page = new StringBuilder();

  private ReferenceWriter(Schema schema) {
    this.schema = schema;
  }

  public static String write(Schema schema) {
    ReferenceWriter writer = new ReferenceWriter(schema);
    SectionPath.all(schema).forEach(writer::section);
    return writer.page.toString().stripTrailing() + "\n";
  }

  private void section(SectionPath place) {
    Setting setting = place.setting();
    Section section = schema.section(setting.type());
    if (setting.isRoot()) {
      paragraph("# " + escape(section.name()));
    } else {
      String option = setting.option();
      paragraph(
          "## " + code(place.path()) + (option == null ? "" : " with " + code("type: " + option)));
    }
    if (place.sameAs() != null) {
      paragraph("It has the same keys as " + code(place.sameAs()) + ".");
      return;
    }
    section.description().lines().forEach(line -> paragraph(prose(line)));
    if (setting.isRoot()) {
      introduce(place);
    }
    List<Property> keys = setting.keys(schema);
    if (!keys.isEmpty()) {
      page.append("| Key | Type | Default | Across layers | Environment | Description |\n");
      page.append("|---|---|---|---|---|---|\n");
      keys.forEach(property -> row(place, property));
      page.append('\n');
    }
    section.checks().forEach(check -> paragraph("Checked as a whole: " + escape(check.message())));
  }

  private void introduce(SectionPath root) {
    String variables =
        code(SectionPath.APP_PREFIX) + " stands for the app's prefix for environment variables.";
    if (schema.prefix().isEmpty()) {
      paragraph(variables);
    } else {
      paragraph(
          "Its keys lie under " + code(root.path()) + ". Keys outside are left to other programs.");
      paragraph(variables + " If the app has none, a name starts after the first underscore.");
    }
    if (schema.valueTypes().anyMatch(ValueType::isSequence)) {
      paragraph(
          "To take items out of an inherited list, write `key: !remove [item]` in YAML, or the key"
              + " `\"key!remove\"` in any format.");
    }
  }

  private void row(SectionPath place, Property property) {
    Stream<String> cells =
        Stream.of(
            code(place.pathOf(property.key())),
            escape(Wording.type(property.type())),
            fallback(place, property),
            escape(Wording.merge(property, place.setting())),
            property.type().leaf().hasKeys() ? "" : code(place.variableOf(property.key())),
            description(property));
    // In a table a pipe ends the cell even inside a code span.
    page.append(
        cells.map(c -> c.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  private static String fallback(SectionPath place, Property property) {
    Setting setting = place.setting();
    Optional<String> text = setting.defaultText(property);
    ValueType type = property.type().unwrapped();
    if (text.isPresent()) {
      return text.get().isEmpty() ? "empty" : code(text.get());
    } else if (property.fallback().exists()) {
      return setting.hides(property) ? "not shown" : "set by the app";
    } else if (property.type().isOptional() || type.kind() == Kind.RAW) {
      return "none";
    } else if (type.isSequence() || type.kind() == Kind.MAP) {
      return "empty";
    } else if (type.kind() == Kind.SECTION) {
      return "";
    }
    String defaults = place.defaults();
    return "**required**" + (defaults == null ? "" : ", here or in " + code(defaults));
  }

  private static String description(Property property) {
    List<String> parts = new ArrayList<>();
    Property.Deprecation deprecation = property.deprecation();
    if (deprecation != null) {
      parts.add("**Deprecated.**");
      parts.add(sentence(deprecation.note()));
    }
    parts.add(sentence(property.description()));
    Wording.notes(property).forEach(note -> parts.add(escape(note)));
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }

  /** Tags such as {@code param} are seldom written with a full stop. */
  private static String sentence(String text) {
    return prose(text.isEmpty() || text.matches("(?s).*[.!?]") ? text : text + ".");
  }

  private void paragraph(String text) {
    if (!text.isEmpty()) {
      page.append(text).append("\n\n");
    }
  }

  /** Javadoc's text, in which only the code spans are markup. */
  private static String prose(String text) {
    StringBuilder result = new StringBuilder();
    Matcher span = CODE_SPAN.matcher(text);
    int start = 0;
    while (span.find()) {
      result.append(escape(text.substring(start, span.start()))).append(code(span.group(1)));
      start = span.end();
    }
    return result.append(escape(text.substring(start))).toString();
  }

  private static String escape(String text) {
    return text.replaceAll("[\\s\\p{Cntrl}]+", " ")
        .replaceAll("[\\\\`*_\\[\\]<>&#~]|^[-+]", "\\\\$0")
        .replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
  }

  /** A code span, fenced by more backticks than it holds. Line breaks are spelled out. */
  private static String code(String text) {
    String line = text.replace("\n", "\\n").replace("\r", "\\r").replaceAll("\\p{Cntrl}", " ");
    String fence = "`";
    while (line.contains(fence)) {
      fence += "`";
    }
    String padding = fence.length() > 1 ? " " : "";
    return fence + padding + line + padding + fence;
  }
}
