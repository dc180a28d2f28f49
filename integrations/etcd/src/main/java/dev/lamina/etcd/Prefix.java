package dev.lamina.etcd;

import io.etcd.jetcd.ByteSequence;
import io.etcd.jetcd.options.OptionsUtil;
import java.nio.charset.StandardCharsets;

/** The range of keys that start with some text: from {@code start}, up to {@code end}. */
record Prefix(String text, ByteSequence start, ByteSequence end) {
  /** As a start, etcd's lowest key; as an end, its word for "no end". */
  private static final ByteSequence ZERO = ByteSequence.from(new byte[] {0});

  static Prefix of(String given) {
    if (given.isEmpty()) {
      return new Prefix("", ZERO, ZERO);
    }
    // Otherwise /config/orders would take in another service's /config/orders-archive.
    boolean open = Character.isLetterOrDigit(given.codePointBefore(given.length()));
    String text = open ? given + "/" : given;
    ByteSequence start = ByteSequence.from(text, StandardCharsets.UTF_8);
    return new Prefix(text, start, OptionsUtil.prefixEndOf(start));
  }

  /** The lowest key above this one. */
  static ByteSequence after(ByteSequence key) {
    return key.concat(ZERO);
  }

  /** What a key is called within the prefix. */
  String nameOf(String key) {
    int from = text.length();
    while (key.startsWith("/", from)) {
      from++;
    }
    return key.substring(from);
  }

  /** What origins and errors call the prefix as a whole. */
  String shownAs() {
    return "etcd:" + text;
  }
}
