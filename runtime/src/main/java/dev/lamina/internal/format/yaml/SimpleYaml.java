package dev.lamina.internal.format.yaml;

import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.StackedNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut for the YAML that most configuration is written in: block and flow collections,
 * Lamina's tags, block scalars, and other scalars that fit on one line. Starting the full parser is
 * a third of a cold start, and running it most of a warm load.
 *
 * <p>It decides nothing of its own. At an anchor, a foreign tag, a rarer form, an odd character or
 * any mistake it gives up, and {@link YamlReader} reads the text from the start. A differential
 * test and a fuzz target hold the two to the same tree.
 */
public final class SimpleYaml {
  /** The full parser looks no further than 1024 characters for a key's colon. */
  private static final int MAX_KEY = 1000;

  private final Reading reading;
  private final Input input;
  private final SimpleCursor at;

  /** Where the last key, value or bracket ended. */
  private int contentEnd;

  private int nodes;

  /** Whether the nearest interpretation tag around this place is {@code !str}. */
  private boolean literal;

  private SimpleYaml(Reading reading) {
    this.reading = reading;
    this.input = reading.input();
    this.at = new SimpleCursor(reading.text());
  }

  /** Reads any YAML, by the shortcut if it can. */
  public static Tree readAny(Reading reading) {
    Node root = attempt(reading);
    return root != null ? reading.finish(root) : YamlReader.read(reading);
  }

  /** Returns null, having reported nothing, unless all of the text is simple. */
  static @Nullable Node attempt(Reading reading) {
    try {
      return new SimpleYaml(reading).documents();
    } catch (SimpleCursor.NotSimple e) {
      return null;
    }
  }

  private Node documents() {
    List<Node> documents = new ArrayList<>(1);
    while (at.nextDocument()) {
      documents.add(blockMap(at.indent(), 1, key(false)));
      SimpleCursor.require(at.indent() < 0);
    }
    return stack(input, documents);
  }

  /** The root of a text with these documents. */
  static Node stack(Input input, List<Node> documents) {
    if (documents.isEmpty()) {
      return MapNode.empty(input);
    }
    return documents.size() == 1 ? documents.get(0) : StackedNode.of(documents);
  }

  private Node blockMap(int indent, int depth, ScalarNode firstKey) {
    open(depth, firstKey.start());
    List<Entry> entries = new ArrayList<>();
    Set<String> slots = new HashSet<>();
    ScalarNode key = firstKey;
    while (true) {
      add(entries, slots, key, blockValue(key, indent, depth + 1));
      SimpleCursor.require(at.indent() <= indent);
      if (at.indent() < indent) {
        return new MapNode(input, firstKey.start(), contentEnd, entries);
      }
      key = key(false);
    }
  }

  /** Reads what follows a key's colon or, without a key, an item's dash. */
  private Node blockValue(@Nullable ScalarNode key, int indent, int depth) {
    if (!at.sees('!')) {
      return afterTag(key, indent, depth, true);
    }
    boolean outer = literal;
    Tags tags = tag(key == null);
    Node value = afterTag(key, indent, depth, false);
    literal = outer;
    return value.tagged(tags);
  }

  private Tags tag(boolean onItem) {
    Tags tags = at.tag();
    SimpleCursor.require(!onItem || tags.fitAnItem());
    literal = tags.quotes(literal);
    return tags;
  }

  private Node afterTag(@Nullable ScalarNode key, int indent, int depth, boolean untagged) {
    if (at.seesEither('|', '>')) {
      return value(SimpleBlock.read(input, reading.text(), at, indent));
    }
    if (!at.endsLine()) {
      return key == null && untagged ? mapOrValue(depth) : restOfLine(inline(depth, false));
    }
    boolean mayHideValue = at.seesTightComment();
    at.nextLine();
    if (at.startsItem() && (at.indent() > indent || (at.indent() == indent && key != null))) {
      return blockList(at.indent(), depth);
    }
    if (at.indent() > indent) {

      return mapOrValue(depth);
    }
    if (key == null || !untagged || mayHideValue) {
      throw new SimpleCursor.NotSimple();
    }
    count(key.start(), key.end());
    contentEnd = key.end();
    return NullNode.bareAt(key);
  }

  private Node blockList(int indent, int depth) {
    int start = at.position();
    open(depth, start);
    List<Node> items = new ArrayList<>();
    while (at.indent() == indent && at.startsItem()) {
      at.take('-');
      items.add(blockValue(null, indent, depth + 1));
    }
    SimpleCursor.require(at.indent() <= indent);
    return new ListNode(input, start, contentEnd, items);
  }

  private Node mapOrValue(int depth) {
    if (at.seesEither('[', '{')) {
      return restOfLine(inline(depth, false));
    }
    int column = at.column();
    ScalarNode first = scalar(false);
    return at.seesColon() ? blockMap(column, depth, asKey(first)) : restOfLine(value(first));
  }

  private Node restOfLine(Node value) {
    SimpleCursor.require(at.endsLine());
    at.nextLine();
    return value;
  }

  private Node inline(int depth, boolean inFlow) {
    if (!at.seesEither('[', '{')) {
      return value(scalar(inFlow));
    }
    int start = at.position();
    boolean isList = at.sees('[');
    open(depth, start);
    at.take(isList ? '[' : '{');
    char closing = isList ? ']' : '}';
    List<Node> items = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    Set<String> slots = new HashSet<>();
    while (!seesInFlow(closing)) {
      if (isList) {
        items.add(flowValue(depth + 1, true));
      } else {
        ScalarNode key = key(true);
        add(entries, slots, key, flowValue(depth + 1, false));
      }
      if (!seesInFlow(closing)) {
        at.take(',');
      }
    }
    contentEnd = at.position() + 1;
    at.take(closing);
    return isList
        ? new ListNode(input, start, contentEnd, items)
        : new MapNode(input, start, contentEnd, entries);
  }

  /** Between the items of a flow collection, lines may end. */
  private boolean seesInFlow(char c) {
    if (at.endsLine()) {
      at.nextLine();
      SimpleCursor.require(at.indent() >= 0);
    }
    return at.sees(c);
  }

  private Node flowValue(int depth, boolean isItem) {
    boolean outer = literal;
    Tags tags = at.sees('!') ? tag(isItem) : Tags.NONE;
    Node value = inline(depth, true);
    literal = outer;
    return tags.isEmpty() ? value : value.tagged(tags);
  }

  private ScalarNode key(boolean inFlow) {
    return asKey(scalar(inFlow));
  }

  private ScalarNode asKey(ScalarNode key) {
    SimpleCursor.require(
        at.seesColon() && at.position() - key.start() < MAX_KEY && !key.text().equals("<<"));
    at.take(':');
    return key;
  }

  private ScalarNode scalar(boolean inFlow) {
    int start = at.position();
    if (at.seesEither('"', '\'')) {
      StringBuilder text = new StringBuilder();
      int end = at.quoted(text);
      return new ScalarNode(input, start, end, text.toString(), ScalarNode.Type.STRING);
    }
    int end = at.plain(inFlow);
    return new ScalarNode(
        input, start, end, reading.text().substring(start, end), ScalarNode.Type.PLAIN);
  }

  private Node value(ScalarNode scalar) {
    count(scalar.start(), scalar.end());
    contentEnd = scalar.end();
    if (literal) {
      return new ScalarNode(
          input, scalar.start(), scalar.end(), scalar.text(), ScalarNode.Type.STRING);
    }
    boolean isNull = scalar.type() == ScalarNode.Type.PLAIN && isNull(scalar.text());
    return isNull ? NullNode.at(scalar) : scalar;
  }

  /** Whether an unquoted scalar is null by the core schema. */
  static boolean isNull(String text) {
    return switch (text.length()) {
      case 0 -> true;
      case 1 -> text.charAt(0) == '~';
      case 4 -> text.equals("null") || text.equals("Null") || text.equals("NULL");
      default -> false;
    };
  }

  /** A repeat only ends the shortcut, so a start is spared {@code UniqueEntries}. */
  private void add(List<Entry> entries, Set<String> slots, ScalarNode key, Node value) {
    Entry entry = new Entry(input, key.start(), key.end(), key.text(), Entry.Syntax.NESTED, value);
    SimpleCursor.require(slots.add(entry.slot()));
    entries.add(entry);
  }

  private void open(int depth, int start) {
    SimpleCursor.require(depth <= reading.bounds().depth());
    count(start, start);
  }

  /** Past the limit the full parser would only get this far again, and far more slowly. */
  private void count(int start, int end) {
    if (++nodes > reading.bounds().nodes()) {
      reading.count(nodes, start, end);
    }
  }
}
