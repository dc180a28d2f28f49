package dev.lamina.internal.help;

import dev.lamina.internal.keys.KeyPath;
import dev.lamina.internal.keys.TypeKey;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.schema.Choice;
import dev.lamina.internal.schema.Field;
import dev.lamina.internal.schema.SectionShape;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.secret.Secrets;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.view.JsonOutput;
import dev.lamina.source.SourceInfo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Lists a schema's keys, section by section. */
final class OptionGroups {
  /** The keys of one section, under its path and Javadoc. */
  record Group(String title, String description, List<Option> options, boolean isRepeat) {}

  /** Sections that share sections have exponentially many paths, so the listing must stop. */
  private static final int MAX_REPEATS = 8;

  private static final Input NOWHERE =
      new Input(
          "",
          Input.Kind.CODE,
          new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, ""),
          null);

  private final List<Group> groups = new ArrayList<>();
  private final Map<SectionShape, List<String>> listedAt = new HashMap<>();
  private final Set<SectionShape> open = new HashSet<>();

  private OptionGroups() {}

  /** The root is that of no layers, so that every value is its default. */
  static List<Group> of(Merged root) {
    OptionGroups walk = new OptionGroups();
    walk.section(root, Objects.requireNonNull(root.section()), "", "", "");
    return walk.groups.stream()
        .filter(group -> !group.options().isEmpty() || group.isRepeat())
        .toList();
  }

  private void section(
      Merged value, SectionShape section, String path, String title, String description) {
    List<String> earlier = listedAt.computeIfAbsent(section, unused -> new ArrayList<>());
    if (open.contains(section) || earlier.size() >= MAX_REPEATS) {
      String model = earlier.get(0).isEmpty() ? "the top level" : earlier.get(0);
      groups.add(
          new Group(
              title,
              (description + " It has the same keys as " + model + ".").strip(),
              List.of(),
              true));
      return;
    }
    earlier.add(path);
    open.add(section);
    Group group = new Group(title, description, new ArrayList<>(), false);
    groups.add(group);
    for (Field field : section.fields()) {
      if (value.shape().choice() == null || !TypeKey.matches(field.key())) {
        key(value, section, field, KeyPath.append(path, field.key()), group);
      }
    }
    open.remove(section);
  }

  private void key(Merged parent, SectionShape section, Field field, String keyPath, Group group) {
    Merged value = defaultOf(parent, section, field);
    String description = section.description(field.index());
    String path = keyPath;
    Merged inner = value;
    // A list of single values is one option, with commas.
    while (inner.shape().kind() == Shape.Kind.MAP
        || (inner.shape().kind() == Shape.Kind.LIST && inner.shape().holdsSections())) {
      path += inner.shape().kind() == Shape.Kind.MAP ? ".<key>" : "[<n>]";
      inner = inner.child("", inner.shape().element());
    }
    Choice choice = inner.shape().choice();
    if (choice != null) {
      Merged type = inner.typeKey();
      groups.add(
          new Group(
              path,
              description,
              List.of(
                  new Option(
                      path + "." + TypeKey.NAME,
                      "<" + String.join("|", choice.names()) + ">",
                      "",
                      type.isSet() ? List.of("Default: " + type.text()) : List.of())),
              false));
      for (int i = 0; i < choice.names().size(); i++) {
        SectionShape subtype = choice.subtypes().get(i);
        Merged chosen =
            subtype.equals(inner.section())
                ? inner
                : inner.only(TypeKey.addTo(MapNode.empty(NOWHERE), choice, subtype));
        section(chosen, subtype, path, path + " of type " + choice.names().get(i), "");
      }
    } else if (inner.shape().section() != null) {
      section(inner, inner.shape().section(), path, path, description);
    } else {
      group
          .options()
          .add(
              new Option(
                  path,
                  inner.shape().kind() == Shape.Kind.BOOLEAN ? "" : section.label(field.index()),
                  description,
                  notes(value, field)));
    }
  }

  /** Also within an optional section that is absent, where a getter would have none. */
  private static Merged defaultOf(Merged parent, SectionShape section, Field field) {
    Merged value = parent.field(section, field.index());
    Node fallback = value.isSet() ? null : section.fallback(parent, field.index());
    return fallback == null ? value : value.only(fallback);
  }

  private static List<String> notes(Merged value, Field field) {
    List<String> notes = new ArrayList<>();
    if (field.deprecation() != null) {
      notes.add(("Deprecated. " + field.deprecation()).strip());
    }
    if (value.winner() instanceof InvalidNode) {
      notes.add("Default: worked out from other keys");
    } else if (value.isSet()
        && (field.shape().holdsSecret()
            || (field.shape().kind() == Shape.Kind.TEXT && Secrets.isSecretName(field.key(), value))
            || Secrets.covers(value)
            || Secrets.hideIn(value))) {
      notes.add("Default: not shown");
    } else if (value.isSet()
        && (value.winner() instanceof ScalarNode
            || !value.entries().isEmpty()
            || !value.items().isEmpty())) {
      notes.add("Default: " + shown(value));
    } else if (value.winner() == null
        && !field.shape().isOptional()
        && field.shape().inner() == null) {
      notes.add("Required");
    }
    return notes;
  }

  /** As it would be typed. */
  private static String shown(Merged value) {
    if (value.winner() instanceof ScalarNode scalar) {
      String text =
          scalar.object() instanceof Duration duration
              ? typed(duration)
              : Credentials.mask(scalar.text());
      return text.isBlank() ? Escapes.json(text) : text;
    }
    return value.winner() instanceof ListNode
        ? value.items().stream().map(OptionGroups::shown).collect(Collectors.joining(","))
        : JsonOutput.forLogs(value);
  }

  /** {@code PT1M30S} as {@code 1m30s}. */
  private static String typed(Duration duration) {
    return duration.isNegative()
        ? duration.toString()
        : duration.toString().substring(2).toLowerCase(Locale.ROOT);
  }
}
