package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceText;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a text's encoding from its byte-order mark, or else from where its zero bytes lie. */
public final class Decoding {
  private static final int SAMPLE_BYTES = 1024;
  private static final char REPLACEMENT = '\ufffd';

  /** {@code StandardCharsets} would load five more. */
  private static final Charset UTF_8 = Charset.forName("UTF-8");

  private Decoding() {}

  /** Decodes UTF-8, UTF-16 or UTF-32, and anything else as Windows-1252 with a warning. */
  public static SourceText decode(String name, byte[] bytes, List<Diagnostic> warnings) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return utf8(name, bytes, 3, warnings);
    } else if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return strictly(name, bytes, 4, Charset.forName("UTF-32LE"));
    } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return strictly(name, bytes, 4, Charset.forName("UTF-32BE"));
    } else if (startsWith(bytes, 0xff, 0xfe)) {
      return strictly(name, bytes, 2, StandardCharsets.UTF_16LE);
    } else if (startsWith(bytes, 0xfe, 0xff)) {
      return strictly(name, bytes, 2, StandardCharsets.UTF_16BE);
    }
    Charset wide = wideCharset(bytes);
    return wide != null ? strictly(name, bytes, 0, wide) : utf8(name, bytes, 0, warnings);
  }

  private static SourceText utf8(String name, byte[] bytes, int from, List<Diagnostic> warnings) {
    String text = new String(bytes, from, bytes.length - from, UTF_8);
    Fault fault = text.indexOf(REPLACEMENT) < 0 ? null : firstFault(bytes, from, UTF_8);
    if (fault == null || fault.position < 0) {
      return new SourceText(name, text);
    }
    String mixed = StrayBytes.decode(bytes, from);
    if (mixed != null) {
      SourceText mended = new SourceText(name, mixed);
      warnings.add(FileMessages.strayByte(mended, fault.charsBefore));
      return mended;
    } else if (from > 0) {
      return strictly(name, bytes, from, UTF_8);
    }
    // Windows-1252 has one char for each byte, so the byte's offset is the char's.
    SourceText legacy = strictly(name, bytes, 0, Charset.forName("windows-1252"));
    warnings.add(FileMessages.notUtf8(legacy, fault.position));
    return legacy;
  }

  /**
   * Every format's syntax is ASCII, so UTF-16 and UTF-32 show a regular pattern of zeros. One stray
   * zero in a UTF-8 file is not such a pattern.
   */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[4];
    for (int i = 0; i < sample; i++) {
      if (bytes[i] == 0) {
        zeros[i & 3]++;
      }
    }
    int quads = sample / 4;
    if (quads > 0 && zeros[3] == quads && zeros[2] * 2 > quads && zeros[0] * 2 < quads) {
      return Charset.forName("UTF-32LE");
    }
    if (quads > 0 && zeros[0] >= quads && zeros[1] * 2 > quads && zeros[3] * 2 < quads) {
      return Charset.forName("UTF-32BE");
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    int most = Math.max(even, odd);
    if (most >= 2 && most * 8 >= sample && most >= 2 * Math.min(even, odd)) {
      return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return wideCharsetOfStart(bytes);
  }

  /** A long opening comment in Chinese has few zeros, but its "# " still shows the pattern. */
  private static @Nullable Charset wideCharsetOfStart(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    if (bytes[1] == 0 && bytes[3] == 0 && bytes[0] != 0) {
      return StandardCharsets.UTF_16LE;
    }
    return bytes[0] == 0 && bytes[2] == 0 && bytes[1] != 0 ? StandardCharsets.UTF_16BE : null;
  }

  private static SourceText strictly(String name, byte[] bytes, int from, Charset charset) {
    SourceText text = new SourceText(name, new String(bytes, from, bytes.length - from, charset));
    if (text.text().indexOf(REPLACEMENT) >= 0) {
      Fault fault = firstFault(bytes, from, charset);
      if (fault.position >= 0) {
        throw new ConfigException(FileMessages.undecodable(text, fault.charsBefore, charset));
      }
    }
    return text;
  }

  /** The position is that of the first byte that cannot be decoded, or -1. */
  private record Fault(int position, int charsBefore) {}

  private static Fault firstFault(byte[] bytes, int from, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(in, out, true).isError();
    return new Fault(failed ? in.position() : -1, out.position());
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xff) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** The bytes that a char takes in UTF-8. Each half of a surrogate pair counts for two. */
  public static int utf8Width(char c) {
    return c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
  }
}
