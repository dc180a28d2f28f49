package dev.lamina.fuzz;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.Trees;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tree;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;

/** What must hold for any text, whichever reader it is given to. */
final class Checks {
  /** Low enough for short inputs to reach the limits. */
  private static final Bounds SMALL = Trees.bounds(24, 5_000);

  private Checks() {}

  /** Returns the tree, or else the errors. Any other outcome is thrown. */
  static Outcome read(String text, Function<Reading, Tree> reader) {
    try {
      Tree tree = reader.apply(Trees.reading(text, SMALL));
      render(tree.warnings());
      checkSpans(tree.root());
      return new Outcome(tree, List.of());
    } catch (ConfigException e) {
      render(e.diagnostics());
      return new Outcome(null, e.diagnostics());
    }
  }

  record Outcome(Tree tree, List<Diagnostic> errors) {
    boolean hasSyntaxError() {
      return errors.stream().anyMatch(error -> error.code().equals("syntax"));
    }
  }

  static void render(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      require(diagnostic.source().location().isPresent(), "a diagnostic has no place");
      require(diagnostic.render().contains(diagnostic.code()), "the text lacks the code");
      require(diagnostic.toJson().contains(diagnostic.code()), "the JSON lacks the code");
    }
  }

  static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }

  static String utf8(byte[] data) {
    return new String(data, StandardCharsets.UTF_8);
  }

  private static void checkSpans(Node node) {
    String written = node.source().text();
    if (node instanceof StackedNode stack) {
      stack.children().forEach(Checks::checkSpans);
    } else if (node instanceof ListNode list) {
      list.items().forEach(Checks::checkSpans);
    } else if (node instanceof MapNode map) {
      for (Entry entry : map.entries()) {
        require(entry.source().location().isPresent(), "a key has no place");
        checkSpans(entry.value());
      }
    } else if (node instanceof ScalarNode scalar
        && scalar.type() != ScalarNode.Type.STRING
        && written.chars().allMatch(c -> c >= ' ' && "\"'|>".indexOf(c) < 0 && c != 0x85)) {
      require(written.equals(scalar.text()), "a span does not cut out its value");
    }
  }
}
