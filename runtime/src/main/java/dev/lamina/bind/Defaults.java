package dev.lamina.bind;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.merge.SectionValues;
import dev.lamina.internal.report.ValueMessages;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of keys that no layer sets: the text of {@code @Default}, or the result of a default
 * method.
 */
final class Defaults {
  private Defaults() {}

  /** Reads a property that is not set and has a default. */
  static <T> @Nullable T read(
      Section section, Property<T> property, Merged unset, Findings findings) {
    if (!property.defaultBody) {
      return property.type.read(unset.only(text(section, property)), findings);
    }
    try {
      T value = property.cast(call(section, property));
      if (!property.type.isConstrained()) {
        return value;
      }
      // Through nodes, so that constraints on the items inside are held too.
      return property.type.read(
                  unset.only(property.write(value, text(section, property))), findings)
              == null
          ? null
          : value;
    } catch (ConfigException e) {
      return findings.fail(e.diagnostics());
    } catch (RuntimeException e) {
      return findings.fail(failure(section, property, e));
    }
  }

  /** The default as a node, or null if there is none. */
  static @Nullable Node node(Section section, Property<?> property) {
    ScalarNode place = text(section, property);
    if (!property.defaultBody) {
      return property.defaultText == null ? null : place;
    }
    try {
      return property.write(call(section, property), place);
    } catch (ConfigException e) {
      return new InvalidNode(e.diagnostics(), List.of(place));
    } catch (RuntimeException e) {
      return InvalidNode.of(failure(section, property, e), place);
    }
  }

  /**
   * A section that is set, or a list that removes, lies over its default. Any other value replaces
   * it.
   */
  static Merged beneath(Merged set, Section section, Property<?> property) {
    return !set.shape().isScalar() && SectionValues.mergesOverDefault(set)
        ? SectionValues.overDefault(set, Objects.requireNonNull(node(section, property)))
        : set;
  }

  private static Object call(Section section, Property<?> property) {
    List<Property<?>> calls = callsOfThisThread(section);
    if (calls.contains(property)) {
      throw circle(section, calls.subList(calls.indexOf(property), calls.size()));
    }
    calls.add(property);
    try {
      return Objects.requireNonNull(
          ((Bound) section.instance()).fallback(property.index),
          "it returned null; use an Optional");
    } catch (StackOverflowError e) {
      // Only getters pass through here, so a circle of @Derived methods cannot be named.
      throw new IllegalStateException("the methods that it calls call each other in a circle");
    } finally {
      calls.remove(calls.size() - 1);
      if (calls.isEmpty()) {
        forgetThisThread(section);
      }
    }
  }

  private static List<Property<?>> callsOfThisThread(Section section) {
    synchronized (section) {
      Map<Thread, List<Property<?>>> all =
          section.defaultCalls == null ? new HashMap<>() : section.defaultCalls;
      section.defaultCalls = all;
      all.putIfAbsent(Thread.currentThread(), new ArrayList<>());
      return Objects.requireNonNull(all.get(Thread.currentThread()));
    }
  }

  private static void forgetThisThread(Section section) {
    synchronized (section) {
      Map<Thread, List<Property<?>>> all = Objects.requireNonNull(section.defaultCalls);
      all.remove(Thread.currentThread());
      section.defaultCalls = all.isEmpty() ? null : all;
    }
  }

  /** It starts at the first key, so that it is one fault whichever getter met it. */
  private static ConfigException circle(Section section, List<Property<?>> calls) {
    List<Property<?>> circle = new ArrayList<>(calls);
    Property<?> first =
        Collections.min(circle, Comparator.comparingInt(property -> property.index));
    Collections.rotate(circle, -circle.indexOf(first));
    Merged value = section.field(first).only(text(section, first));
    return new ConfigException(
        ValueMessages.circleOfDefaults(
            value, circle.stream().map(property -> property.javaName + "()").toList()));
  }

  /** Scrubbed against the whole section, since the method may have read any secret in it. */
  private static Diagnostic failure(
      Section section, Property<?> property, RuntimeException thrown) {
    Merged value = section.field(property).only(text(section, property));
    return ValueMessages.at(
        DiagnosticCode.INVALID_VALUE,
        value,
        value.path()
            + " is not set, and its default failed: "
            + ValueMessages.reason(section.value(), thrown));
  }

  private static ScalarNode text(Section section, Property<?> property) {
    SourceInfo source =
        new SourceInfo.Provenance(
            SourceInfo.Provenance.Kind.DEFAULT, section.type.name + "." + property.javaName + "()");
    String text = property.defaultText == null ? "" : property.defaultText;
    return new ScalarNode(
        new Input("default", Input.Kind.DEFAULT, source, null), 0, 0, text, ScalarNode.Type.STRING);
  }
}
