package dev.lamina.internal.format.json;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.format.UniqueEntries;
import dev.lamina.internal.format.json.JsonLexer.Token;
import dev.lamina.internal.tree.Entry;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.ListNode;
import dev.lamina.internal.tree.MapNode;
import dev.lamina.internal.tree.Node;
import dev.lamina.internal.tree.NullNode;
import dev.lamina.internal.tree.ScalarNode;
import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/** Builds a tree from JSON. Numbers keep their text, and a key may end in a tag. */
public final class JsonReader {
  private final Reading reading;
  private final Input input;
  private final JsonLexer lexer;

  private JsonReader(Reading reading) {
    this.reading = reading;
    this.input = reading.input();
    this.lexer = new JsonLexer(reading);
  }

  /**
   * Reads one object, or nothing but comments.
   *
   * @throws ConfigException if the text is not JSON, or not an object, or passes a limit
   */
  public static Tree read(Reading reading) {
    return reading.finish(new JsonReader(reading).document());
  }

  private Node document() {
    Token first = lexer.next();
    if (first == Token.END) {
      return MapNode.empty(input);
    }
    Node root = value(first, 1);
    if (!(root instanceof MapNode)) {
      throw reading.fail(JsonMessages.rootIsNoObject(root));
    }
    if (lexer.next() != Token.END) {
      throw reading.fail(JsonMessages.expected("the end of the file", reading, lexer));
    }
    return root;
  }

  private Node value(Token token, int depth) {
    reading.count(1, lexer.start(), lexer.end());
    if (token == Token.STRING) {
      return scalar(lexer.string(), ScalarNode.Type.STRING);
    } else if (token == Token.OPEN_BRACE) {
      return object(depth);
    } else if (token == Token.OPEN_BRACKET) {
      return array(depth);
    } else if (token == Token.INTEGER) {
      return scalar(written(), ScalarNode.Type.INTEGER);
    } else if (token == Token.FLOAT) {
      return scalar(written(), ScalarNode.Type.FLOAT);
    } else if (token == Token.BOOLEAN) {
      return scalar(written(), ScalarNode.Type.BOOLEAN);
    } else if (token == Token.NULL) {
      return new NullNode(input, lexer.start(), lexer.end(), false);
    }
    throw fail(JsonMessages.expectedValue(token, reading, lexer));
  }

  private String written() {
    return reading.text().substring(lexer.start(), lexer.end());
  }

  private ScalarNode scalar(String text, ScalarNode.Type type) {
    return new ScalarNode(input, lexer.start(), lexer.end(), text, type);
  }

  private ListNode array(int depth) {
    int start = lexer.start();
    reading.checkDepth(depth, start, lexer.end());
    List<Node> items = new ArrayList<>();
    Token token = nextWithin(start);
    while (token != Token.CLOSE_BRACKET) {
      items.add(value(token, depth + 1));
      token = afterMember(start, Token.CLOSE_BRACKET);
    }
    return new ListNode(input, start, lexer.end(), items);
  }

  private MapNode object(int depth) {
    int start = lexer.start();
    reading.checkDepth(depth, start, lexer.end());
    UniqueEntries entries = new UniqueEntries(reading);
    Token token = nextWithin(start);
    while (token != Token.CLOSE_BRACE) {
      if (token != Token.STRING) {
        throw fail(JsonMessages.expected("a key in double quotes", reading, lexer));
      }
      entries.add(entry(start, depth));
      token = afterMember(start, Token.CLOSE_BRACE);
    }
    return new MapNode(input, start, lexer.end(), entries.list());
  }

  private Entry entry(int opening, int depth) {
    int start = lexer.start();
    int end = lexer.end();
    String key = lexer.string();
    if (nextWithin(opening) != Token.COLON) {
      throw fail(JsonMessages.expected("\":\" after the key", reading, lexer));
    }
    Node value = value(nextWithin(opening), depth + 1);
    TagSyntax.TaggedKey tagged = TagSyntax.splitKey(key);
    // An escaped "!" is the one way to write a key that really ends like a tag.
    if (tagged != null && !reading.span(start, end).text().contains("\\u0021")) {
      key = tagged.key();
      value = value.tagged(tagged.tags());
    }
    return new Entry(input, start, end, key, Entry.Syntax.NESTED, value);
  }

  /** Takes the comma, and returns the token that starts the next member or closes them all. */
  private Token afterMember(int opening, Token closing) {
    Token token = nextWithin(opening);
    if (token == Token.COMMA) {
      return nextWithin(opening);
    }
    if (token != closing) {
      throw fail(JsonMessages.expectedComma(opening, token, reading, lexer));
    }
    return token;
  }

  /** Within brackets, the fault that shows may be only the effect of one that was left open. */
  private ConfigException fail(Diagnostic error) {
    return reading.fail(MissingBracket.explain(error, reading, lexer.start()));
  }

  private Token nextWithin(int opening) {
    Token token = lexer.next();
    if (token == Token.END) {
      throw fail(JsonMessages.unclosedBracket(reading, opening));
    }
    return token;
  }
}
