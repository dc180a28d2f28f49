package dev.lamina.internal.keys;

import dev.lamina.internal.format.inline.InlineReader;
import dev.lamina.internal.schema.Shape;
import dev.lamina.internal.syntax.CommaList;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.InvalidNode;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list or map from a source that has only text: {@code a,b}, {@code [a, b]} or JSON, after
 * an optional merge tag.
 */
public final class TextValues {
  private static final Tags REMOVE = new Tags(Tags.Merge.REMOVE, null);

  private TextValues() {}

  /** The list that one text, or the repeats of one argument, stand for. */
  public static Node list(List<ScalarNode> texts, Shape shape) {
    List<Node> items = new ArrayList<>();
    Tags tags = Tags.NONE;
    boolean bracketed = false;
    for (ScalarNode scalar : texts) {
      int from = tagLength(scalar);
      Tags own = scalar.tags().or(tag(scalar));
      // Each repeat of an argument removes or adds for itself.
      Tags forItems = own.removes() ? REMOVE : Tags.NONE;
      tags = own.removes() ? tags : tags.or(own);
      Node inline = inline(scalar, from, '[');
      if (inline == null && shape.policy().oneOrMany() && shape.element().takesMap()) {
        inline = inline(scalar, from, '{');
      }
      if (inline instanceof InvalidNode) {
        return inline;
      } else if (inline != null) {
        bracketed = true;
        for (Node item : inline instanceof ListNode ? inline.children() : List.of(inline)) {
          items.add(item.tagged(forItems));
        }
      } else {
        for (CommaList.Item item : CommaList.split(scalar.text(), from)) {
          items.add(item(part(scalar, item)).tagged(forItems));
        }
      }
    }
    return bracketed
        ? ListNode.at(texts.get(0), tags, items)
        : ListNode.ofText(texts.get(0), tags, items);
  }

  /** One item, which may start with {@code !remove}. */
  static Node item(Node item) {
    return item instanceof ScalarNode scalar && startsWithRemove(scalar)
        ? scalar
            .as(scalar.text().substring(tagLength(scalar)).strip(), scalar.type())
            .tagged(REMOVE)
        : item;
  }

  public static boolean startsWithRemove(ScalarNode scalar) {
    return scalar.input().kind().isTextOnly() && tag(scalar).removes();
  }

  /** The map that a text stands for, or null if it is not written as one. */
  static @Nullable Node map(ScalarNode scalar) {
    Node inline = inline(scalar, tagLength(scalar), '{');
    return inline == null ? null : inline.tagged(scalar.tags().or(tag(scalar)));
  }

  static boolean isMap(Node node) {
    return node instanceof ScalarNode scalar
        && node.input().kind().isTextOnly()
        && opens(scalar, tagLength(scalar), '{');
  }

  static boolean isTagged(ScalarNode scalar) {
    return tagLength(scalar) > 0;
  }

  private static @Nullable Node inline(ScalarNode scalar, int from, char bracket) {
    return opens(scalar, from, bracket) ? InlineReader.read(scalar, from) : null;
  }

  /** The processor has checked a {@code @Default} as a list with commas. */
  private static boolean opens(ScalarNode scalar, int from, char bracket) {
    return scalar.text().substring(from).stripLeading().indexOf(bracket) == 0
        && scalar.input().kind() != Input.Kind.DEFAULT;
  }

  private static ScalarNode part(ScalarNode whole, CommaList.Item item) {
    boolean verbatim = whole.isVerbatim();
    return new ScalarNode(
        whole.input(),
        verbatim ? whole.start() + item.start() : whole.start(),
        verbatim ? whole.start() + item.end() : whole.end(),
        new Tags(null, whole.tags().interpretation()),
        item.text(),
        whole.type() == ScalarNode.Type.FLAG ? ScalarNode.Type.FLAG : ScalarNode.Type.STRING,
        null);
  }

  private static Tags tag(ScalarNode scalar) {
    int length = tagLength(scalar);
    return length == 0
        ? Tags.NONE
        : new Tags(TagSyntax.mergePart(scalar.text().substring(1, length)), null);
  }

  private static int tagLength(ScalarNode scalar) {
    String text = scalar.text();
    int end = text.indexOf(' ') < 0 ? text.length() : text.indexOf(' ');
    return text.startsWith("!") && TagSyntax.mergePart(text.substring(1, end)) != null ? end : 0;
  }
}
