package dev.lamina.internal.format.process;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.ArrayList;
import java.util.List;

/** Gathers named texts into a layer, in which each is a source of its own. */
public final class FlatLayer {
  private final Input input;
  private final Provenance.Kind provenance;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Entry> passedOver = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** The source's name is what stands before every key, so that a hint can spell one. */
  FlatLayer(String name, Input.Kind kind, Provenance source) {
    this.input = new Input(name, kind, source, null);
    this.provenance = source.kind();
  }

  public static FlatLayer ofArguments() {
    return new FlatLayer(
        "arguments", Input.Kind.ARGUMENTS, new Provenance(Provenance.Kind.ARGUMENT, ""));
  }

  void add(String spelling, String key, Entry.Syntax syntax, String text, ScalarNode.Type type) {
    entries.add(entry(spelling, key, syntax, text, type));
  }

  /** Notes a word that is the app's own, unless a schema shows that it was meant as a key. */
  void passOver(String spelling, String key, ScalarNode.Type type) {
    passedOver.add(entry(spelling, key, Entry.Syntax.DOTTED, "", type));
  }

  private Entry entry(
      String spelling, String key, Entry.Syntax syntax, String text, ScalarNode.Type type) {
    Input part = input.part(spelling, new Provenance(provenance, spelling));
    return new Entry(part, 0, 0, key, syntax, new ScalarNode(part, 0, 0, text, type));
  }

  void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  public Tree finish() {
    return new Tree(
        input.layer(),
        new MapNode(input, 0, 0, entries),
        List.of(input),
        List.copyOf(warnings),
        passedOver);
  }
}
