package dev.lamina.internal.format.yaml;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;
import dev.lamina.source.SourceInfo;
import java.util.ArrayList;
import java.util.List;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Gives the latest event's tag its meaning: one of ours, or one of YAML's, such as !!str. */
final class YamlTags {
  static final String STANDARD = "tag:yaml.org,2002:";

  /** A longer tag is none of ours, and a warning for each of its parts would help nobody. */
  private static final int MAX_LENGTH = 100;

  private final Reading reading;
  private final Events events;

  YamlTags(Reading reading, Events events) {
    this.reading = reading;
    this.events = events;
  }

  static ScalarNode.Type type(ScalarEvent event) {
    return event.isPlain() ? ScalarNode.Type.PLAIN : ScalarNode.Type.STRING;
  }

  /** Whether a scalar has a tag that fits no item. A null's node cannot say, as it drops them. */
  static boolean merges(Event event) {
    if (!(event instanceof ScalarEvent scalar) || scalar.getTag().isEmpty()) {
      return false;
    }
    TagSyntax.TaggedKey tagged = TagSyntax.splitKey("key" + scalar.getTag().get());
    return tagged != null && !tagged.tags().fitAnItem();
  }

  /** With {@code literal}, the scalar stands in a map or list that is tagged {@code !str}. */
  Node scalar(ScalarEvent event, int start, int end, boolean literal) {
    if (event.getTag().isEmpty()) {
      return untagged(event.getValue(), literal ? ScalarNode.Type.STRING : type(event), start, end);
    }
    String tag = event.getTag().get();
    StandardTag standard = StandardTag.of(tag);
    if (standard != null) {
      if (!standard.fitsScalar(event.getValue())) {
        reading.report(YamlMessages.tagDoesNotFit(standard, source()));
      }
      return untagged(event.getValue(), standard.type(event.getValue()), start, end);
    }
    Tags tags = parse(tag, start == end);
    ScalarNode.Type type = tags.quotes(literal) ? ScalarNode.Type.STRING : type(event);
    return untagged(event.getValue(), type, start, end).tagged(tags);
  }

  Tags collection(CollectionStartEvent event, boolean isMap) {
    if (event.getTag().isEmpty()) {
      return Tags.NONE;
    }
    StandardTag standard = StandardTag.of(event.getTag().get());
    if (standard == null) {
      return parse(event.getTag().get(), false);
    }
    if (!standard.fitsCollection(isMap)) {
      reading.report(YamlMessages.tagDoesNotFit(standard, source()));
    }
    return Tags.NONE;
  }

  /** In {@code !prefer hosts: [a]} the tag is the key's, where it would silently do nothing. */
  void checkKey(ScalarEvent key) {
    if (key.getTag().isPresent()
        && StandardTag.of(key.getTag().get()) == null
        && !parse(key.getTag().get(), false).isEmpty()) {
      reading.report(YamlMessages.tagOnKey(source()));
    }
  }

  private Node untagged(String text, ScalarNode.Type type, int start, int end) {
    return type == ScalarNode.Type.PLAIN && SimpleYaml.isNull(text)
        ? new NullNode(reading.input(), start, end, false)
        : new ScalarNode(reading.input(), start, end, text, type);
  }

  /** A faulty tag with no value after it may be a password that starts with "!". */
  private Tags parse(String resolved, boolean isAlone) {
    if (!resolved.startsWith("!") || resolved.length() > MAX_LENGTH) {
      // Another application's tag, such as !<tag:example.com,2000:x>, whose commas join no parts.
      reading.report(YamlMessages.foreignTag(resolved, source()));
      return Tags.NONE;
    }
    String written = reading.text().substring(events.tagStart(), events.tagEnd());
    // The parser saw underscores for commas, and messages should show what the author wrote.
    List<Diagnostic> problems = new ArrayList<>(0);
    String name = (written.replace(',', '_').equals(resolved) ? written : resolved).substring(1);
    Tags tags = TagSyntax.parse(name, source(), problems);
    for (Diagnostic problem : problems) {
      reading.report(isAlone ? problem.withSecrets(List.of(source())) : problem);
    }
    return tags;
  }

  private SourceInfo source() {
    return reading.span(events.tagStart(), events.tagEnd());
  }
}
