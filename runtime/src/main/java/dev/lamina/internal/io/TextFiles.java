package dev.lamina.internal.io;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceText;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads text within a size limit. A byte-order mark is dropped, line ends stay as they are, and
 * every fault is a {@link ConfigException} that names the file.
 */
public final class TextFiles {
  private static final int FIRST_BUFFER = 4096;

  /** Leaves room below the largest array for the byte that shows a limit was passed. */
  private static final int LARGEST_FILE = Integer.MAX_VALUE - 16;

  private TextFiles() {}

  /** Reads a file, or a pipe such as {@code /dev/stdin}. */
  public static SourceText read(Path file, long maxBytes, List<Diagnostic> warnings) {
    return decode(file.toString(), readBytes(file, maxBytes), warnings);
  }

  /** Reads a file without decoding it. */
  public static byte[] readBytes(Path file, long maxBytes) {
    try (InputStream in = open(file)) {
      return bytes(file.toString(), in, maxBytes);
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(file, e));
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static SourceText read(
      String name, InputStream in, long maxBytes, List<Diagnostic> warnings) {
    try {
      return decode(name, bytes(name, in, maxBytes), warnings);
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(name, e));
    }
  }

  /** Decodes UTF-8, UTF-16 or UTF-32, and anything else as Windows-1252 with a warning. */
  public static SourceText decode(String name, byte[] bytes, List<Diagnostic> warnings) {
    return Decoding.decode(name, bytes, warnings);
  }

  /** Takes text that is already in memory. Its size is what it would be in UTF-8. */
  public static SourceText of(String name, String text, long maxBytes) {
    if (text.length() * 3L > maxBytes && utf8Length(text) > maxBytes) {
      throw new ConfigException(FileMessages.tooLarge(name, maxBytes));
    }
    return new SourceText(name, text.startsWith("\ufeff") ? text.substring(1) : text);
  }

  /** The JVM has loaded FileInputStream already, while file channels cost milliseconds cold. */
  private static InputStream open(Path file) throws IOException {
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      return Files.newInputStream(file);
    }
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException e) {
      // That exception stands for every cause. This call fails with one that tells them apart.
      return Files.newInputStream(file);
    }
  }

  /** Asks for no size or position, which a pipe does not have. */
  private static byte[] bytes(String name, InputStream in, long maxBytes) throws IOException {
    long limit = Math.min(maxBytes, LARGEST_FILE);
    // Full blocks are kept apart, so that refusing a huge file takes no more memory than the limit.
    List<byte[]> blocks = new ArrayList<>();
    long total = 0;
    while (true) {
      byte[] block = new byte[(int) Math.max(FIRST_BUFFER, Math.min(total, 1 << 18))];
      int filled = in.readNBytes(block, 0, block.length);
      blocks.add(block);
      total += filled;
      if (total > limit) {
        throw new ConfigException(FileMessages.tooLarge(name, limit));
      }
      if (filled < block.length) {
        return join(blocks, (int) total);
      }
    }
  }

  private static byte[] join(List<byte[]> blocks, int length) {
    byte[] all = new byte[length];
    int at = 0;
    for (byte[] block : blocks) {
      int used = Math.min(block.length, length - at);
      System.arraycopy(block, 0, all, at, used);
      at += used;
    }
    return all;
  }

  private static long utf8Length(String text) {
    long length = 0;
    for (int i = 0; i < text.length(); i++) {
      length += utf8Width(text.charAt(i));
    }
    return length;
  }

  /** The bytes that a char takes in UTF-8. Each half of a surrogate pair counts for two. */
  public static int utf8Width(char c) {
    return c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
  }
}
