package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one file holds, wherever it lies. It is read within a size limit. A byte-order mark is
 * dropped, line ends stay as they are, and every fault is a {@link ConfigException} that names it.
 */
public abstract class Content {
  private static final int FIRST_BUFFER = 4096;

  /** Leaves room below the largest array for the byte that shows a limit was passed. */
  private static final int LARGEST_FILE = Integer.MAX_VALUE - 16;

  private final String name;

  protected Content(String name) {
    this.name = name;
  }

  /** A file, or a pipe such as {@code /dev/stdin}. */
  public static Content of(Path file) {
    return new FileContent(file);
  }

  /** Text that is already in memory. Its size is what it would be in UTF-8. */
  public static Content of(String name, String text) {
    return TextContent.holding(name, text);
  }

  /** What origins and errors call it. */
  public final String name() {
    return name;
  }

  /** Null unless it lies on disk. */
  public @Nullable Path file() {
    return null;
  }

  /** What a path that is written in this content leads to; null if nothing is there. */
  public @Nullable Content sibling(String path) {
    return null;
  }

  public abstract InputStream open() throws IOException;

  public SourceText text(long maxBytes, List<Diagnostic> warnings) {
    return Decoding.decode(name(), bytes(maxBytes), warnings);
  }

  /** Asks for no size or position, which a pipe does not have. */
  public final byte[] bytes(long maxBytes) {
    long limit = Math.min(maxBytes, LARGEST_FILE);
    // Full blocks are kept apart, so that refusing a huge file takes no more memory than the limit.
    List<byte[]> blocks = new ArrayList<>();
    long total = 0;
    try (InputStream in = open()) {
      while (true) {
        byte[] block = new byte[(int) Math.max(FIRST_BUFFER, Math.min(total, 1 << 18))];
        int filled = in.readNBytes(block, 0, block.length);
        blocks.add(block);
        total += filled;
        if (total > limit) {
          throw new ConfigException(FileMessages.tooLarge(name(), limit));
        }
        if (filled < block.length) {
          return join(blocks, (int) total);
        }
      }
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unreadable(this, e));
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

  private static final class TextContent extends Content {
    private final String text;

    private TextContent(String name, String text) {
      super(name);
      this.text = text;
    }

    /** Unlike a constructor, this lets the verifier pass over the class until an app needs it. */
    static Content holding(String name, String text) {
      return new TextContent(name, text);
    }

    @Override
    public InputStream open() {
      return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public SourceText text(long maxBytes, List<Diagnostic> warnings) {
      if (text.length() * 3L > maxBytes
          && text.chars().mapToLong(c -> Decoding.utf8Width((char) c)).sum() > maxBytes) {
        throw new ConfigException(FileMessages.tooLarge(name(), maxBytes));
      }
      return new SourceText(name(), text.startsWith("\ufeff") ? text.substring(1) : text);
    }
  }
}
