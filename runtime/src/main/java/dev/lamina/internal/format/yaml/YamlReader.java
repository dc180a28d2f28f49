package dev.lamina.internal.format.yaml;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.SuspectMessages;
import dev.lamina.internal.format.UniqueEntries;
import dev.lamina.internal.format.yaml.Anchors.Anchored;
import dev.lamina.internal.text.Lookalikes;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagMessages;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Builds a tree straight from the parser's {@link Events}, with no node graph in between. An alias
 * shares its anchor's node, but counts against the limits as if it were written out.
 */
public final class YamlReader {
  private final Reading reading;
  private final Input input;
  private final Events events;
  private final YamlTags tags;
  private final Anchors anchors;

  /** Where the last content ended. A block collection's end event lies past any comments. */
  private int contentEnd;

  /** Whether the nearest interpretation tag around this place is {@code !str}. */
  private boolean literal;

  private YamlReader(Reading reading) {
    this.reading = reading;
    this.input = reading.input();
    this.events = new Events(reading);
    this.tags = new YamlTags(reading, events);
    this.anchors = new Anchors(reading);
  }

  /**
   * Reads every document of the text, and stacks them in order.
   *
   * @throws ConfigException if the text is not YAML, or not a map, or passes a limit
   */
  public static Tree read(Reading reading) {
    return reading.finish(new YamlReader(reading).documents());
  }

  private Node documents() {
    List<Node> documents = new ArrayList<>(1);
    events.next();
    while (events.next().getEventId() == Event.ID.DocumentStart) {
      Node root = value(events.next(), 1);
      events.next();
      anchors.endDocument(root);
      if (root.tags().removes()) {
        reading.report(TagMessages.removesNoList(root.source()));
      } else if (root instanceof MapNode) {
        documents.add(root);
      } else if (!(root instanceof NullNode)) {
        reading.report(YamlMessages.rootIsNoMap(reading, root));
      }
    }
    return SimpleYaml.stack(input, documents);
  }

  /** Reads the value that an event starts. The depth is the one it has if it is a map or list. */
  private Node value(Event event, int depth) {
    if (event instanceof AliasEvent alias) {
      contentEnd = events.end(alias);
      return anchors.expand(alias, depth, events.start(alias), contentEnd);
    }
    Anchored anchored = anchors.open((NodeEvent) event);
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : collection((CollectionStartEvent) event, depth);
    if (anchored != null) {
      anchors.close(anchored, node, depth);
      if (event instanceof ScalarEvent scalar && isUnwritten(scalar)) {
        anchors.namesNothing(anchored, events.start(event));
      }
    }
    return node;
  }

  private Node scalar(ScalarEvent event) {
    int end = events.scalarEnd(event);
    int start = events.scalarStart(event, end);
    contentEnd = end;
    anchors.count(start, end);
    if (event.isPlain()) {
      PastedText.check(reading, event.getValue(), start, end, false);
    } else if (event.isDQuoted()) {
      SuspectMessages.checkDrive(reading, start);
    }
    checkSlips(event, start, end);
    return tags.scalar(event, start, end, literal && start < end);
  }

  private void checkSlips(ScalarEvent event, int start, int end) {
    if (isUnwritten(event)) {
      if (reading.text().startsWith(" ", end) || reading.text().startsWith("\t", end)) {
        Slips.checkEmpty(reading, end);
      }
    } else if (event.isPlain() && event.getTag().isEmpty()) {
      if (Events.spansLines(event) || event.getValue().startsWith("-")) {
        Slips.checkPlain(reading, start, end, Events.spansLines(event));
      }
    } else if ((event.isDQuoted() || event.isSQuoted()) && Events.spansLines(event)) {
      Slips.checkQuoted(reading, start, end);
    }
  }

  private static boolean isUnwritten(ScalarEvent event) {
    return event.isPlain() && event.getValue().isEmpty() && event.getTag().isEmpty();
  }

  private Node collection(CollectionStartEvent event, int depth) {
    boolean isMap = event.getEventId() == Event.ID.MappingStart;
    int start = events.collectionStart();
    anchors.count(start, start);
    anchors.reach(depth, start, start);
    Tags own = tags.collection(event, isMap);
    boolean outerLiteral = literal;
    literal = own.quotes(literal);
    boolean isSet = event.getTag().orElse("").equals(YamlTags.STANDARD + "set");
    Node node = isMap ? map(start, depth, isSet) : list(start, depth);
    literal = outerLiteral;
    return node.tagged(own);
  }

  private ListNode list(int start, int depth) {
    List<Node> items = new ArrayList<>();
    Event event = events.next();
    for (; event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
      int headEnd = event instanceof AliasEvent ? events.end(event) : events.tagEnd();
      Node item = value(event, depth + 1);
      if (!item.tags().fitAnItem() || (item instanceof NullNode && YamlTags.merges(event))) {
        reading.report(TagMessages.onListItem(reading.span(events.start(event), headEnd)));
      }
      items.add(item);
    }
    return new ListNode(input, start, collectionEnd(event, start), items);
  }

  private MapNode map(int start, int depth, boolean isSet) {
    UniqueEntries entries = new UniqueEntries(reading);
    MergeKey merge = null;
    Event event = events.next();
    for (; event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
      ScalarNode key = key(event, depth);
      if (!isSet && lacksColon(key)) {
        reading.report(YamlMessages.keyWithoutColon(key));
      }
      if (!MergeKey.matches(event)) {
        entries.add(entry(key, valueOf(key, depth)));
      } else if (merge == null) {
        merge = new MergeKey(key, entries.list().size(), mergeSources(key, depth));
      } else {
        reading.report(YamlMessages.secondMergeKey(merge.key(), key));
        mergeSources(key, depth);
      }
    }
    return new MapNode(
        input,
        start,
        collectionEnd(event, start),
        merge == null ? entries.list() : merge.applyTo(entries.list()));
  }

  /** YAML takes the last word of both {@code {port:80}} and {@code {to: Ann, Bo}} for a key. */
  private boolean lacksColon(ScalarNode key) {
    String text = reading.text();
    int next = key.end();
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    // A look-alike has a warning of its own.
    return (text.startsWith(",", next) || text.startsWith("}", next))
        && Lookalikes.hint(key.text()) == null;
  }

  private Entry entry(ScalarNode key, Node value) {
    return Entry.at(key, key.text(), value);
  }

  /** A key is its text as written, whatever the core schema would make of it. */
  private ScalarNode key(Event event, int depth) {
    if (event instanceof ScalarEvent scalar) {
      int end = events.scalarEnd(scalar);
      int start = events.scalarStart(scalar, end);
      if (scalar.isPlain()) {
        PastedText.check(reading, scalar.getValue(), start, end, true);
      }
      ScalarNode key = new ScalarNode(input, start, end, scalar.getValue(), YamlTags.type(scalar));
      tags.checkKey(scalar);
      anchors.name(scalar, key);
      return key;
    }
    int start = events.start(event);
    if (event instanceof AliasEvent && value(event, depth) instanceof ScalarNode aliased) {
      return new ScalarNode(input, start, events.end(event), aliased.text(), aliased.type());
    }
    throw reading.fail(YamlMessages.complexKey(reading, start, events.end(event)));
  }

  private Node valueOf(ScalarNode key, int depth) {
    Event event = events.next();
    Node value = value(event, depth + 1);
    if (value instanceof NullNode && value.start() == value.end()) {
      boolean bare = event instanceof ScalarEvent scalar && scalar.getTag().isEmpty();
      contentEnd = bare ? key.end() : contentEnd;
      return new NullNode(input, key.start(), key.end(), bare).tagged(value.tags());
    }
    return value;
  }

  /** Reads the value of {@code <<}: a map, or a list of maps. */
  private List<MapNode> mergeSources(ScalarNode key, int depth) {
    List<MapNode> sources = new ArrayList<>(1);
    Event event = events.next();
    if (event.getEventId() != Event.ID.SequenceStart
        || ((NodeEvent) event).getAnchor().isPresent()) {
      addMergeSource(event, key, depth, sources);
      return sources;
    }
    event = events.next();
    for (; event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
      addMergeSource(event, key, depth, sources);
    }
    collectionEnd(event, key.end());
    return sources;
  }

  private void addMergeSource(Event event, ScalarNode key, int depth, List<MapNode> sources) {
    // An aliased map's entries land in this very map, so a long chain of << adds no depth.
    Node value = value(event, event instanceof AliasEvent ? depth : depth + 1);
    for (Node source : value instanceof ListNode list ? list.items() : List.of(value)) {
      if (source instanceof MapNode map) {
        sources.add(map);
        anchors.feedsMerge(map);
      } else {
        reading.report(YamlMessages.mergeOfNoMap(key, source));
      }
    }
  }

  /** Only a closing bracket gives the end event a width. */
  private int collectionEnd(Event event, int start) {
    int end = events.end(event);
    contentEnd = events.start(event) < end ? end : Math.max(start, contentEnd);
    return contentEnd;
  }
}
