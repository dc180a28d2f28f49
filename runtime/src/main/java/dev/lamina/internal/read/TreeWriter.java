package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.UniqueEntries;
import dev.lamina.internal.secret.text.SecretNames;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;
import dev.lamina.internal.tree.Tree;
import dev.lamina.source.SourceInfo;
import dev.lamina.spi.LayerWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link LayerWriter}. */
public final class TreeWriter implements LayerWriter {
  /** A key that waits for its value. */
  private record Key(Node place, String name, Entry.Syntax syntax, Tags tags) {}

  /** A map or list that has not ended. It has entries or items. */
  private record Open(
      Node place, @Nullable Key key, @Nullable UniqueEntries entries, List<Node> items) {}

  private final Reading reading;
  private final WrittenPlaces places;
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Key key;

  /** The reading holds the limits, and its input is that of the layer as a whole. */
  TreeWriter(Reading reading) {
    this.reading = reading;
    this.places = new WrittenPlaces(reading.input());
    open.push(
        new Open(MapNode.empty(reading.input()), null, new UniqueEntries(reading), List.of()));
  }

  /** For a layer that is no file. */
  public static TreeWriter named(String name, Bounds bounds) {
    SourceInfo whole = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, name);
    return new TreeWriter(new Reading(new Input(name, Input.Kind.FILE, whole, null), "", bounds));
  }

  WrittenPlaces places() {
    return places;
  }

  /**
   * Ends the layer.
   *
   * @throws ConfigException if it is not valid
   */
  public Tree finish() {
    require(open.size() == 1 && key == null, "a map, a list or a key was left open");
    Open root = open.getFirst();
    Tree tree =
        reading.finish(
            MapNode.at(
                root.place, Tags.NONE, List.copyOf(Objects.requireNonNull(root.entries).list())));
    return new Tree(tree.name(), tree.root(), places.inputs(), tree.warnings());
  }

  @Override
  public LayerWriter key(String name, SourceInfo place) {
    return start(name, Entry.Syntax.NESTED, Input.Kind.FILE, place);
  }

  @Override
  public LayerWriter property(String path, SourceInfo place) {
    boolean typed =
        place instanceof SourceInfo.Provenance from
            && (from.kind() == SourceInfo.Provenance.Kind.ARGUMENT
                || from.kind() == SourceInfo.Provenance.Kind.SYSTEM_PROPERTY);
    return start(
        path, Entry.Syntax.DOTTED, typed ? Input.Kind.ARGUMENTS : Input.Kind.PROPERTIES, place);
  }

  @Override
  public LayerWriter relaxed(String name, SourceInfo place) {
    boolean variable =
        place instanceof SourceInfo.Provenance from
            && from.kind() == SourceInfo.Provenance.Kind.ENVIRONMENT
            && name.indexOf('.') < 0;
    if (!variable) {
      return start(name, Entry.Syntax.DOTTED, Input.Kind.PROPERTIES, place);
    }
    // HOSTS_0_ is how frameworks spell hosts[0], and LABELS__A_B__ is labels."a.b".
    String open = name.replaceFirst("(?<=_\\d{1,9})_$|(?<=[^_])__$", "");
    return start(open, Entry.Syntax.ENVIRONMENT, Input.Kind.PROPERTIES, place);
  }

  private LayerWriter start(String name, Entry.Syntax syntax, Input.Kind kind, SourceInfo place) {
    require(key == null && open.getFirst().entries != null, "a value must come next, not a key");
    TagSyntax.TaggedKey tagged =
        syntax == Entry.Syntax.ENVIRONMENT ? null : TagSyntax.splitKey(name);
    key =
        new Key(
            places.of(place, kind),
            tagged == null ? name : tagged.key(),
            syntax,
            tagged == null ? Tags.NONE : tagged.tags());
    return this;
  }

  @Override
  public void text(String text, SourceInfo place) {
    scalar(text, ScalarNode.Type.STRING, place);
  }

  @Override
  public void secret(String text, SourceInfo place) {
    scalar(text, ScalarNode.Type.SECRET, place);
  }

  @Override
  public void expanded(String text, Collection<String> names, SourceInfo place) {
    boolean secret = names.stream().anyMatch(SecretNames::looksSecret);
    ScalarNode.Type plain = names.isEmpty() ? ScalarNode.Type.STRING : ScalarNode.Type.EXPANDED;
    scalar(text, secret ? ScalarNode.Type.SECRET : plain, place);
  }

  @Override
  public void invalid(Diagnostic error) {
    if (error.severity() != Diagnostic.Severity.ERROR) {
      throw new IllegalArgumentException("a warning leaves the value valid: pass it to warn");
    }
    // Without a node that covers the value, a snippet could not mask it as a secret.
    Node at = placeOfValue(error.source());
    Node written =
        new ScalarNode(
            at.input(), at.start(), at.end(), at.source().text(), ScalarNode.Type.STRING);
    add(InvalidNode.of(error, written));
  }

  @Override
  public void number(String text, SourceInfo place) {
    scalar(text, ScalarNode.Type.FLOAT, place);
  }

  @Override
  public void bool(boolean value, SourceInfo place) {
    scalar(Boolean.toString(value), ScalarNode.Type.BOOLEAN, place);
  }

  private void scalar(String text, ScalarNode.Type type, SourceInfo place) {
    Node at = placeOfValue(place);
    add(new ScalarNode(at.input(), at.start(), at.end(), Objects.requireNonNull(text), type));
  }

  @Override
  public void unset(SourceInfo place) {
    add(placeOfValue(place));
  }

  @Override
  public void beginMap(SourceInfo place) {
    begin(place, new UniqueEntries(reading));
  }

  @Override
  public void beginList(SourceInfo place) {
    begin(place, null);
  }

  private void begin(SourceInfo place, @Nullable UniqueEntries entries) {
    open.push(new Open(placeOfValue(place), key, entries, new ArrayList<>()));
    key = null;
    reading.checkDepth(open.size(), place);
  }

  @Override
  public void end() {
    require(open.size() > 1 && key == null, "there is nothing to end, or a key lacks its value");
    Open ended = open.pop();
    key = ended.key;
    add(
        ended.entries != null
            ? MapNode.at(ended.place, Tags.NONE, ended.entries.list())
            : ListNode.at(ended.place, Tags.NONE, ended.items));
  }

  /** The value of a flat key is read as that key's source has it. */
  private Node placeOfValue(SourceInfo place) {
    require(key != null || open.getFirst().entries == null, "a key must come next, not a value");
    reading.count(1, place);
    return places.of(place, key == null ? Input.Kind.FILE : key.place.input().kind());
  }

  private void add(Node value) {
    Open parent = open.getFirst();
    if (key == null || parent.entries == null) {
      parent.items.add(value);
    } else {
      parent.entries.add(
          new Entry(
              key.place.input(),
              key.place.start(),
              key.place.end(),
              key.name,
              key.syntax,
              value.tagged(key.tags)));
    }
    key = null;
  }

  @Override
  public void keyFile(String name, String shownAs, byte[] content) {
    UniqueEntries entries = open.getFirst().entries;
    require(key == null && entries != null, "a value must come next, not an entry");
    if (content.length > reading.bounds().fileBytes()) {
      throw reading.fail(FileMessages.tooLarge(shownAs, reading.bounds().fileBytes()));
    }
    reading.count(1, FileMessages.whole(shownAs));
    List<Diagnostic> warnings = new ArrayList<>();
    Objects.requireNonNull(entries)
        .add(FileValue.entry(places.mount(), name.replace('/', '.'), shownAs, content, warnings));
    warnings.forEach(reading::report);
  }

  @Override
  public void dialect(Dialect dialect) {
    places.speak(Objects.requireNonNull(dialect));
  }

  @Override
  public void warn(Diagnostic warning) {
    if (warning.severity() != Diagnostic.Severity.WARNING) {
      throw new IllegalArgumentException("throw a ConfigException for an error");
    }
    reading.report(warning);
  }

  private static void require(boolean inOrder, String fault) {
    if (!inOrder) {
      throw new IllegalStateException(fault);
    }
  }
}
