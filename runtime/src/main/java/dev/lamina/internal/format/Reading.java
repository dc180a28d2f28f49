package dev.lamina.internal.format;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a reader over one text: holds the limits, and gathers the faults that need not stop
 * it.
 */
public final class Reading {
  /** More errors than this in one file are noise, and each costs memory. */
  private static final int MAX_ERRORS = 100;

  private static final int MAX_WARNINGS = 1000;

  private final Input input;
  private final String text;
  private final Bounds bounds;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private long nodes;

  /** The text is that of the input's source. */
  public Reading(Input input, String text, Bounds bounds) {
    this.input = input;
    this.text = text;
    this.bounds = bounds;
  }

  /** Reads a whole file. */
  public static Reading of(SourceText file, Input.Kind kind, @Nullable Path folder, Bounds bounds) {
    SourceInfo all = new SourceInfo.FileSpan(file, 0, file.text().length());
    return new Reading(new Input(file.name(), kind, all, folder), file.text(), bounds);
  }

  /** A fresh pass over the same text, whose faults do not count for this one. */
  public Reading again() {
    return new Reading(input, text, bounds);
  }

  public Input input() {
    return input;
  }

  public String text() {
    return text;
  }

  public Bounds bounds() {
    return bounds;
  }

  public SourceInfo span(int start, int end) {
    return input.source().slice(start, end);
  }

  /** Notes a warning, or an error after which reading can go on. */
  public void report(Diagnostic diagnostic) {
    if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
      warn(diagnostic);
    } else if (errors.size() + 1 < MAX_ERRORS) {
      errors.add(diagnostic);
    } else {
      throw fail(diagnostic.withDetail("reading stopped here, after " + MAX_ERRORS + " errors"));
    }
  }

  private void warn(Diagnostic warning) {
    if (warnings.size() + 1 < MAX_WARNINGS) {
      warnings.add(warning);
    } else if (warnings.size() < MAX_WARNINGS) {
      warnings.add(
          warning.withDetail("no more than " + MAX_WARNINGS + " warnings are shown for one file"));
    }
  }

  /** The exception to throw for an error that ends reading. It holds the earlier errors too. */
  public ConfigException fail(Diagnostic error) {
    errors.add(error);
    return failure();
  }

  private ConfigException failure() {
    if (input.kind() != Input.Kind.CODE) {
      StrayLines.explain(errors, this);
    }
    // A failed read returns no warnings, but these two may be its cause or explain its places.
    for (Diagnostic warning : warnings) {
      if (warning.code().equals(DiagnosticCode.ENCODING.id())
          || warning.code().equals(DiagnosticCode.INVALID_SOURCE_MAP.id())) {
        errors.set(0, errors.get(0).withDetail(warning.message()));
      }
    }
    return new ConfigException(errors);
  }

  /** Counts values, those that an alias or {@code <<} repeats too, against the limit. */
  public void count(long added, int start, int end) {
    nodes += added;
    if (nodes > bounds.nodes()) {
      count(0, span(start, end));
    }
  }

  public void count(long added, SourceInfo place) {
    nodes += added;
    if (nodes > bounds.nodes()) {
      throw fail(
          Bounds.exceeded(
              "there are more than "
                  + bounds.nodes()
                  + " nodes, counting what aliases and << repeat",
              "withMaxNodes",
              place));
    }
  }

  /** Holds a map or list to the limit on nesting. The root has depth 1. */
  public void checkDepth(int depth, int start, int end) {
    if (depth > bounds.depth()) {
      checkDepth(depth, span(start, end));
    }
  }

  public void checkDepth(int depth, SourceInfo place) {
    if (depth > bounds.depth()) {
      throw fail(
          Bounds.exceeded(
              "the nesting depth is more than " + bounds.depth(), "withMaxDepth", place));
    }
  }

  /**
   * Ends the pass.
   *
   * @throws ConfigException if any error was reported
   */
  public Tree finish(Node root) {
    if (!errors.isEmpty()) {
      throw failure();
    }
    return new Tree(input.layer(), root, List.of(input), List.copyOf(warnings));
  }
}
