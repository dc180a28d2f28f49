package dev.lamina.internal.format.inline;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.json.JsonReader;
import dev.lamina.internal.format.yaml.SimpleYaml;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceText;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code [a, b]} or {@code {"a": 1}} within one text, as JSON or else as YAML. */
public final class InlineReader {
  /** The readers want a map at the top, so the text is read as the value of this key. */
  private static final String KEY = "{\"v\": ";

  /** An IPv6 address, and a regular expression's class of characters, are single items. */
  private static final Pattern NOT_A_LIST =
      Pattern.compile(
          "\\[[\\p{XDigit}.]*:[\\p{XDigit}.]*:[\\p{XDigit}:.]*(%\\w+)?]|\\[(\\^.*|[^,\"']*(a-z|A-Z|0-9)[^,]*)]");

  /** How a list or map starts that can be nothing else, even if it is never closed. */
  private static final Pattern CERTAIN = Pattern.compile("(?s)(\\[\\s*[\"{]|\\{\\s*\").*");

  private final ScalarNode whole;
  private final Input input;
  private final int shift;

  private InlineReader(ScalarNode whole, int from) {
    this.whole = whole;
    // Messages name the key inside, and not the variable around it.
    this.input = whole.input().part(null, whole.input().source());
    this.shift = whole.start() + from - KEY.length();
  }

  /**
   * Reads from an offset, where a bracket or brace opens.
   *
   * @return null if the text only starts with one, as {@code [::1]:80} does; an {@link InvalidNode}
   *     if it is malformed
   */
  public static @Nullable Node read(ScalarNode scalar, int from) {
    String text = scalar.text().substring(from);
    String bare = text.strip();
    if (NOT_A_LIST.matcher(bare).matches() || bare.startsWith("{{")) {
      return null;
    }
    Node parsed = parse(KEY + text + "}");
    if (parsed != null) {
      return new InlineReader(scalar, from)
          .move(parsed)
          .tagged(new Tags(null, scalar.tags().interpretation()));
    }
    boolean oneBracket = bare.startsWith("[") && bare.indexOf(']') == bare.length() - 1;
    return oneBracket || CERTAIN.matcher(bare).matches()
        ? InvalidNode.of(malformed(scalar, bare), scalar)
        : null;
  }

  /** The readers' own errors are dropped, since their snippets would show a secret unmasked. */
  private static @Nullable Node parse(String document) {
    for (Function<Reading, Tree> reader :
        List.<Function<Reading, Tree>>of(JsonReader::read, SimpleYaml::readAny)) {
      try {
        Tree tree =
            reader.apply(
                Reading.of(new SourceText("", document), Input.Kind.FILE, null, Bounds.DEFAULT));
        List<Node> values = tree.root().children();
        return values.size() == 1 && tree.warnings().isEmpty() ? values.get(0) : null;
      } catch (ConfigException e) {
        // The next reader may know the syntax.
      }
    }
    return null;
  }

  private static Diagnostic malformed(ScalarNode scalar, String text) {
    String name = scalar.input().spelling();
    return DiagnosticCode.SYNTAX
        .error(
            (name == null ? "this value" : name)
                + " starts as a "
                + (text.startsWith("[") ? "list" : "map")
                + ", but is not valid JSON",
            scalar.source())
        .withDetail(
            "close each bracket, and put double quotes around each text, as in [\"a\", \"b\"]");
  }

  /** The same node, at its place within the value. */
  private Node move(Node node) {
    int start = whole.isVerbatim() ? node.start() + shift : whole.start();
    int end = whole.isVerbatim() ? node.end() + shift : whole.end();
    Node moved;
    if (node instanceof ScalarNode scalar) {
      moved = new ScalarNode(input, start, end, scalar.text(), scalar.type());
    } else if (node instanceof MapNode map) {
      moved = new MapNode(input, start, end, map.entries().stream().map(this::move).toList());
    } else if (node instanceof ListNode list) {
      moved = new ListNode(input, start, end, list.items().stream().map(this::move).toList());
    } else {
      moved = new NullNode(input, start, end, false);
    }
    return moved.tagged(node.tags());
  }

  private Entry move(Entry entry) {
    Node key = move(new NullNode(entry.input(), entry.start(), entry.end(), false));
    return Entry.at(key, entry.key(), move(entry.value()));
  }
}
