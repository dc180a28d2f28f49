package dev.lamina.bind;

import dev.lamina.ConfigValue;
import dev.lamina.internal.merge.Flattener;
import dev.lamina.internal.merge.Handle;
import dev.lamina.internal.merge.Merged;
import dev.lamina.internal.report.Audit;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;

/** A {@link ConfigValue}: whatever the layers wrote. */
final class RawCodec extends Codec<ConfigValue> {
  private RawCodec() {}

  static Codec<ConfigValue> create() {
    return new RawCodec();
  }

  @Override
  String expected() {
    return "a value";
  }

  @Override
  boolean keepsExpressions() {
    return true;
  }

  @Override
  ConfigValue read(Merged value, Findings findings) {
    if (findings.deep) {
      Audit.deep(value, findings.found());
    }
    return view(value, false);
  }

  @Override
  Node write(ConfigValue value, Node place) {
    Merged merged = (Merged) ((Handle<?>) value).internals();
    return merged.winner() == null ? NullNode.at(place) : Flattener.flatten(merged);
  }

  @Override
  Object identity(ConfigValue value) {
    return value.toJson();
  }
}
