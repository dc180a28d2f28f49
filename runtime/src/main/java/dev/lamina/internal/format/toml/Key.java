package dev.lamina.internal.format.toml;

import dev.lamina.internal.tree.TagSyntax;
import dev.lamina.internal.tree.Tags;
import java.util.ArrayList;
import java.util.List;

/** One segment of a dotted key: its name, its tag, and where it stands, quotes included. */
record Key(String name, Tags tags, int start, int end) {
  /** It stays in the name, since a table may have both {@code p} and {@code "p!remove"}. */
  static final String REMOVAL = "!remove";

  /** Reads segments joined by dots, and the spaces after them. */
  static List<Key> readDotted(Cursor in) {
    List<Key> keys = new ArrayList<>(2);
    do {
      in.skipSpaces();
      Key key = read(in);
      keys.add(key);
      in.reading.checkDepth(keys.size(), key.start, key.end);
      in.skipSpaces();
    } while (in.take('.'));
    return keys;
  }

  static Key read(Cursor in) {
    int start = in.at;
    if (in.peek() == '"' || in.peek() == '\'') {
      if (Strings.opensMultiline(in)) {
        throw in.fail(TomlMessages.MULTILINE_KEY, start, start + 3);
      }
      String name = Strings.read(in).text(in.text);
      TagSyntax.TaggedKey tagged = name.indexOf('!') < 0 ? null : TagSyntax.splitKey(name);
      return tagged == null
          ? new Key(name, Tags.NONE, start, in.at)
          : new Key(
              tagged.tags().removes() ? tagged.key() + REMOVAL : tagged.key(),
              tagged.tags(),
              start,
              in.at);
    }
    while (isBare(in.peek())) {
      in.at++;
    }
    if (in.at == start) {
      boolean comment = in.peek() == ';' || in.text.startsWith("//", start);
      throw in.fail(comment ? TomlMessages.FOREIGN_COMMENT : TomlMessages.EXPECTED_KEY);
    }
    return new Key(in.text.substring(start, in.at), Tags.NONE, start, in.at);
  }

  /** Whether a key may hold this character without quotes. */
  static boolean isBare(int c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '-'
        || c == '_';
  }
}
