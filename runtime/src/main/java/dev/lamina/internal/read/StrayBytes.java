package dev.lamina.internal.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** UTF-8 into which an editor or a paste has put bytes of Windows-1252. */
final class StrayBytes {
  private static final Charset LEGACY = Charset.forName("windows-1252");

  /** What may follow a word's last letter. In UTF-8, these same bytes continue a character. */
  private static final String AFTER_WORD = "…‘’“”–—«»®™²³´\u00a0";

  private StrayBytes() {}

  /** Null if nothing in the bytes shows them to be UTF-8, or a stray one is not Windows-1252. */
  static @Nullable String decode(byte[] bytes, int from) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int evidence = 0;
    int doubt = 0;
    while (in.hasRemaining()) {
      int run = in.position();
      boolean stray = utf8.decode(in, out, true).isError();
      int end = in.position();
      for (int i = run; i < end; i++) {
        if ((bytes[i] & 0xc0) == 0xc0 && !endsLegacyWord(bytes, i, end)) {
          // Shift JIS and GBK are valid UTF-8 here and there, but right beside bytes that are not.
          boolean touchesStray = (i == run && run > from) || (stray && i + width(bytes[i]) == end);
          doubt += touchesStray ? 1 : 0;
          evidence += touchesStray ? 0 : 1;
        }
      }
      if (stray) {
        char c = legacy(in.get());
        if (c == '\ufffd') {
          return null;
        }
        out.put(c);
      }
    }
    return evidence > 0 && evidence >= doubt ? out.flip().toString() : null;
  }

  /** A character's first byte starts with as many ones as the character has bytes. */
  private static int width(byte lead) {
    return Integer.numberOfLeadingZeros(~lead & 0xff) - 24;
  }

  /** In Windows-1252, the last two bytes of {@code Gruß“} or {@code CAFÉ”} are valid UTF-8 too. */
  private static boolean endsLegacyWord(byte[] bytes, int lead, int end) {
    char before = lead == 0 || bytes[lead - 1] < 0 ? ' ' : (char) bytes[lead - 1];
    if (!(Character.isUpperCase(legacy(bytes[lead]))
        ? Character.isUpperCase(before)
        : Character.isLetter(before))) {
      return false;
    }
    for (int i = lead + 1; i < end && (bytes[i] & 0xc0) == 0x80; i++) {
      if (AFTER_WORD.indexOf(legacy(bytes[i])) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Only the first 32 of the high bytes differ from Latin-1. */
  private static char legacy(byte high) {
    int code = high & 0xff;
    return code >= 0xa0 ? (char) code : new String(new byte[] {high}, LEGACY).charAt(0);
  }
}
