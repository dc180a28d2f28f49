package dev.lamina.internal.format.document;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Pulls JSON from a reader in constant memory. Unlike the reader of JSON layers it builds no tree,
 * so the outputs of a notebook are checked and passed over without being kept.
 */
public final class JsonStream {
  /** Longer keys are passed over: no key that we look for is as long. */
  private static final int MAX_KEY = 256;

  private static final int MAX_DEPTH = 1 << 20;

  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private long bufferOffset;

  /** Whether the innermost open object or array has had no member yet. */
  private boolean first;

  /** JSON that is not well formed, or not of the expected shape. */
  public static final class Malformed extends IOException {
    private static final long serialVersionUID = 1L;
    private final long offset;

    public Malformed(String reason, long offset) {
      super(reason);
      this.offset = offset;
    }

    long offset() {
      return offset;
    }
  }

  public JsonStream(Reader reader) {
    this.reader = reader;
  }

  /** The number of chars that have been consumed. */
  long offset() {
    return bufferOffset + position;
  }

  public Malformed malformed(String reason) {
    return new Malformed(reason, offset());
  }

  /** The first char of the next token, or -1 at the end. */
  public int peek() throws IOException {
    int c = current();
    while (c == ' ' || c == '\n' || c == '\r' || c == '\t' || (c == 0xfeff && offset() == 0)) {
      position++;
      c = current();
    }
    return c;
  }

  public void beginObject() throws IOException {
    expect('{', "an object");
    first = true;
  }

  /** The next key, after which its value has to be read or skipped; null at the object's end. */
  public @Nullable String nextKey() throws IOException {
    if (!hasMember('}')) {
      return null;
    }
    String key = string(MAX_KEY);
    expect(':', "a colon");
    return key;
  }

  public void beginArray() throws IOException {
    expect('[', "an array");
    first = true;
  }

  public boolean nextItem() throws IOException {
    return hasMember(']');
  }

  private boolean hasMember(char close) throws IOException {
    boolean wasFirst = first;
    first = false;
    if (peek() == close) {
      position++;
      return false;
    }
    if (!wasFirst) {
      expect(',', "a comma or " + close);
    }
    return true;
  }

  /** A string, cut short after a number of chars. */
  public String string(long keep) throws IOException {
    expect('"', "a string");
    StringBuilder kept = new StringBuilder();
    for (int c = current(); c != '"'; c = current()) {
      if (c < ' ') {
        throw malformed(
            c < 0
                ? "the file ends inside a string"
                : "a string holds a line break or control character");
      }
      position++;
      char unescaped = c == '\\' ? escape() : (char) c;
      if (kept.length() < keep) {
        kept.append(unescaped);
      }
    }
    position++;
    return kept.toString();
  }

  private char escape() throws IOException {
    long start = offset() - 1;
    int simple = "\"\\/bfnrt".indexOf(current());
    if (simple >= 0) {
      position++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    int code = current() == 'u' ? 0 : -1;
    for (int i = 0; i < 4 && code >= 0; i++) {
      position++;
      int digit = current() < 0x80 ? Character.digit(current(), 16) : -1;
      code = digit < 0 ? -1 : code * 16 + digit;
    }
    if (code < 0) {
      throw new Malformed("a string holds an invalid escape", start);
    }
    position++;
    return (char) code;
  }

  /** A string, cut as by {@link #string}; any other value is passed over and gives nothing. */
  public String stringOrEmpty(long keep) throws IOException {
    if (peek() == '"') {
      return string(keep);
    }
    skip();
    return "";
  }

  /** A whole number that is not negative. */
  public long count() throws IOException {
    long value = 0;
    int digits = 0;
    for (int c = peek(); c >= '0' && c <= '9' && digits < 18; c = current(), digits++) {
      value = value * 10 + c - '0';
      position++;
    }
    if (digits == 0) {
      throw malformed("expected a whole number");
    }
    return value;
  }

  /** Passes over one value of any size or depth. */
  public void skip() throws IOException {
    BitSet isObject = new BitSet();
    int depth = 0;
    do {
      int c = peek();
      if (c == '{' || c == '[') {
        if (depth == MAX_DEPTH) {
          throw malformed("the nesting depth is more than " + MAX_DEPTH);
        }
        position++;
        first = true;
        isObject.set(depth++, c == '{');
      } else if (c == '"') {
        string(0);
      } else {
        skipWord();
      }
      while (depth > 0 && !(isObject.get(depth - 1) ? nextKey() != null : nextItem())) {
        depth--;
      }
    } while (depth > 0);
  }

  /** Python writes NaN and Infinity into outputs, and Jupyter reads them back. */
  private void skipWord() throws IOException {
    long start = offset();
    StringBuilder word = new StringBuilder();
    boolean numeric = true;
    for (int c = current(); c > ' ' && "{}[],:\"".indexOf(c) < 0; c = current()) {
      numeric &= "0123456789+-.eE".indexOf(c) >= 0;
      if (word.length() < MAX_KEY) {
        word.append((char) c);
      }
      position++;
    }
    boolean known =
        switch (word.toString()) {
          case "true", "false", "null", "NaN", "Infinity", "-Infinity" -> true;
          case "" -> false;
          default -> numeric && Character.isDigit(word.charAt(word.length() - 1));
        };
    if (!known) {
      throw new Malformed("expected a value", start);
    }
  }

  public void expectEnd() throws IOException {
    if (peek() >= 0) {
      throw malformed("expected the end of the file");
    }
  }

  private void expect(char wanted, String description) throws IOException {
    int c = peek();
    if (c != wanted) {
      throw malformed("expected " + description + (c < 0 ? ", but the file ends" : ""));
    }
    position++;
  }

  private int current() throws IOException {
    if (position == limit) {
      bufferOffset += limit;
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit ? buffer[position] : -1;
  }
}
