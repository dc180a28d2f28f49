package dev.lamina.internal.format.yaml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;

/**
 * A document's anchors. It counts nodes and depth as they are read, so that it knows what each
 * alias adds without walking what the alias repeats.
 */
final class Anchors {
  /** What an anchor names. The node is null while the reader is still inside it. */
  static final class Anchored {
    private @Nullable Node node;
    private long nodesBefore;
    private int deepestBefore;
    private long size = 1;

    /** Levels of maps and lists; 0 for a scalar. */
    private int height;
  }

  private final Reading reading;
  private final Map<String, Anchored> byName = new HashMap<>();

  /** Anchors on no value that no alias has used so far, and where they start. */
  private final Map<Anchored, Integer> idle = new LinkedHashMap<>();

  private @Nullable Templates templates;
  private long nodes;
  private int deepest;

  Anchors(Reading reading) {
    this.reading = reading;
  }

  void count(int start, int end) {
    nodes++;
    reading.count(1, start, end);
  }

  void reach(int depth, int start, int end) {
    deepest = Math.max(deepest, depth);
    reading.checkDepth(depth, start, end);
  }

  /** Starts to measure a value, if it has an anchor. */
  @Nullable Anchored open(NodeEvent event) {
    if (event.getAnchor().isEmpty()) {
      return null;
    }
    Anchored anchored = new Anchored();
    anchored.nodesBefore = nodes;
    anchored.deepestBefore = deepest;
    deepest = 0;
    byName.put(StandIns.nameOf(event.getAnchor().get()), anchored);
    return anchored;
  }

  void close(Anchored anchored, Node node, int depth) {
    anchored.node = node;
    anchored.size = nodes - anchored.nodesBefore;
    anchored.height = Math.max(0, deepest - depth + 1);
    deepest = Math.max(deepest, anchored.deepestBefore);
  }

  /** Unless an alias uses it, such an anchor was a value that starts with {@code &}. */
  void namesNothing(Anchored anchored, int start) {
    idle.put(anchored, start);
  }

  /** Notes a key's anchor, if it has one. */
  void name(NodeEvent event, ScalarNode key) {
    if (event.getAnchor().isPresent()) {
      Anchored anchored = new Anchored();
      anchored.node = key;
      byName.put(StandIns.nameOf(event.getAnchor().get()), anchored);
    }
  }

  Node expand(AliasEvent alias, int depth, int start, int end) {
    String name = StandIns.nameOf(alias.getAlias());
    Anchored anchored = byName.get(name);
    if (anchored == null) {
      throw reading.fail(
          YamlMessages.unknownAlias(name, byName.keySet(), reading.span(start, end)));
    }
    Node node = anchored.node;
    if (node == null) {
      throw reading.fail(YamlMessages.recursiveAlias(reading.span(start, end)));
    }
    idle.remove(anchored);
    nodes += anchored.size;
    reading.count(anchored.size, start, end);
    reach(depth - 1 + anchored.height, start, end);
    return node;
  }

  void feedsMerge(MapNode map) {
    if (templates == null) {
      templates = new Templates();
    }
    templates.add(map);
  }

  /** Anchors do not reach into the next document. */
  void endDocument(Node root) {
    if (templates != null) {
      templates.mark(root);
      templates = null;
    }
    if (!byName.isEmpty()) {
      for (int start : idle.values()) {
        reading.report(Slips.idleAnchor(reading, start));
      }
      idle.clear();
      byName.clear();
    }
  }
}
