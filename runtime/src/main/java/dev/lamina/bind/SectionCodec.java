package dev.lamina.bind;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An interface, whose getters read on demand, or a record, which is read whole. */
final class SectionCodec<T> extends Codec<T> {
  final SectionType<T> type;

  SectionCodec(SectionType<T> type) {
    this.type = type;
  }

  @Override
  String expected() {
    return "a map";
  }

  @Override
  boolean readsAbsent() {
    return true;
  }

  @Override
  @Nullable T read(Merged value, Findings findings) {

    if (value.isSet() && !(value.winner() instanceof MapNode)) {
      return findings.fail(ValueMessages.invalid(value, expected()));
    }
    return instantiate(new Section(type, value), findings);
  }

  @Nullable T instantiate(Section section, Findings findings) {
    if (type.isLazy && !findings.deep) {
      return type.javaType(section.instance());
    }
    if (!section.readAll(findings)) {
      if (findings.partial && type.isLazy) {
        passesChecks(type.javaType(section.instance()), section, findings);
      }
      return null;
    }
    T instance;
    try {
      instance = type.javaType(section.instance());
    } catch (RuntimeException e) {
      return findings.fail(ValueMessages.failedCheck(section.value(), e));
    }
    return passesChecks(instance, section, findings) ? instance : null;
  }

  private boolean passesChecks(T instance, Section section, Findings findings) {
    int before = findings.failures();
    List<String> checks = type.checks();
    for (int i = 0; i < checks.size(); i++) {
      try {
        if (!type.passes(instance, i)) {
          findings.fail(
              ValueMessages.failedCheck(section.value(), new IllegalStateException(checks.get(i))));
        }
      } catch (ConfigException e) {
        findings.fail(e.diagnostics());
      } catch (Exception | AssertionError e) {
        findings.fail(ValueMessages.failedCheck(section.value(), e));
      }
    }
    return findings.failures() == before;
  }

  @Override
  MapNode write(T instance, Node place) {
    List<Entry> entries = new ArrayList<>();
    for (Property<?> property : type.known()) {
      // In a default, what a default method works out is left to follow the keys that layers
      // change.
      if (place.input().kind() != Input.Kind.DEFAULT
          || !property.defaultBody
          || !(instance instanceof Bound bound)
          || bound.section.field(property).isSet()) {
        entries.add(
            Entry.at(
                place, property.key, property.write(type.read(instance, property.index), place)));
      }
    }
    return MapNode.at(place, Tags.NONE, entries);
  }

  @Override
  Object identity(T instance) {
    List<Object> identities = new ArrayList<>();
    identities.add(type.javaType);
    for (Property<?> property : type.known()) {
      identities.add(property.identity(type.read(instance, property.index)));
    }
    return identities;
  }
}
