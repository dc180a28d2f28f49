package dev.lamina.internal.sourcemap;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.Decoding;
import dev.lamina.internal.read.FileMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Converts between a text's char offsets and the offsets in its UTF-8 file. */
public final class ByteOffsets {
  private static final int STRIDE = 64;
  private static final byte[] MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  private final String text;

  /** The byte offset of every 64th char. */
  private final long[] checkpoints;

  ByteOffsets(String text, int leadingBytes) {
    this.text = text;
    this.checkpoints = new long[text.length() / STRIDE + 1];
    long bytes = leadingBytes;
    for (int i = 0; i <= text.length(); i++) {
      if (i % STRIDE == 0) {
        checkpoints[i / STRIDE] = bytes;
      }
      bytes += i < text.length() ? Decoding.utf8Width(text.charAt(i)) : 0;
    }
  }

  /** The decoded text has lost the file's byte-order mark, but offsets in the file count it. */
  public static ByteOffsets of(Path file, String text) {
    try (InputStream in = Files.newInputStream(file)) {
      return new ByteOffsets(text, Arrays.equals(in.readNBytes(3), MARK) ? 3 : 0);
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(Content.of(file), e));
    }
  }

  long toBytes(int offset) {
    long bytes = checkpoints[offset / STRIDE];
    for (int i = offset - offset % STRIDE; i < offset; i++) {
      bytes += Decoding.utf8Width(text.charAt(i));
    }
    return bytes;
  }

  /** The char offset, or -1 if the byte lies outside the text or inside a character. */
  public int toChars(long offset) {
    int found = Arrays.binarySearch(checkpoints, offset);
    int checkpoint = found >= 0 ? found : -found - 2;
    if (checkpoint < 0) {
      return offset == 0 ? 0 : -1;
    }
    int i = checkpoint * STRIDE;
    long bytes = checkpoints[checkpoint];
    while (bytes < offset && i < text.length()) {
      bytes += Decoding.utf8Width(text.charAt(i++));
    }
    boolean splitsPair = i < text.length() && Character.isLowSurrogate(text.charAt(i));
    return bytes == offset && !splitsPair ? i : -1;
  }
}
