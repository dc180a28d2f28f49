package dev.lamina.internal.write;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.read.Decoding;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a file's text was turned into bytes, so that an edited text can be saved the same way.
 *
 * @param strayLines in UTF-8 with bytes of another encoding, the lines that hold those: their
 *     proper bytes, and then the ones that they had, each byte as a char
 */
public record SavedForm(Charset charset, boolean hasMark, Map<String, String> strayLines) {
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  public SavedForm(Charset charset, boolean hasMark) {
    this(charset, hasMark, Map.of());
  }

  /** The form that gives these bytes for the text that was decoded from them. */
  public static SavedForm of(byte[] bytes, SourceText text) {
    for (String name : CHARSETS) {
      for (boolean hasMark : new boolean[] {false, true}) {
        SavedForm form = new SavedForm(Charset.forName(name), hasMark);
        if (Arrays.equals(form.encode(text), bytes)) {
          return form;
        }
      }
    }
    Charset legacy = Charset.forName("windows-1252");
    return new String(bytes, legacy).equals(text.text())
        ? new SavedForm(legacy, false)
        : withStrayLines(bytes, text);
  }

  private static SavedForm withStrayLines(byte[] bytes, SourceText text) {
    boolean hasMark = new String(bytes, StandardCharsets.UTF_8).startsWith("\ufeff");
    String[] proper = lines(new SavedForm(StandardCharsets.UTF_8, hasMark).encode(text));
    String[] found = lines(bytes);
    Map<String, String> strayLines = new HashMap<>();
    for (int i = 0; i < proper.length; i++) {
      if (!proper[i].equals(found[i])) {
        strayLines.put(proper[i], found[i]);
      }
    }
    return new SavedForm(StandardCharsets.UTF_8, hasMark, strayLines);
  }

  /** The lines, and each char of a line break by itself. */
  private static String[] lines(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).split("(?<=[\r\n])|(?=[\r\n])", -1);
  }

  private byte[] encode(SourceText text) {
    byte[] bytes = marked(text).getBytes(charset);
    return strayLines.isEmpty()
        ? bytes
        : Arrays.stream(lines(bytes))
            .map(line -> strayLines.getOrDefault(line, line))
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The text with its byte-order mark, if it had one. */
  public String marked(SourceText text) {
    return hasMark ? '\ufeff' + text.text() : text.text();
  }

  /** Saves a text, unless it would not read back as it is. */
  public void write(Path file, SourceText text) {
    byte[] bytes = encode(text);
    String readBack = Decoding.decode(text.name(), bytes, new ArrayList<>()).text();
    int lost = Arrays.mismatch(text.text().toCharArray(), readBack.toCharArray());
    if (lost >= 0) {
      throw new ConfigException(FileMessages.unencodable(text, lost, charset));
    }
    try {
      if (Files.isRegularFile(file) && Files.isWritable(file.toRealPath().resolveSibling("."))) {
        try (StagedFile staged = new StagedFile(file.toRealPath(), bytes)) {
          staged.commit();
        }
      } else {
        Files.write(file, bytes);
      }
    } catch (IOException e) {
      throw new ConfigException(FileMessages.unwritable(file, e));
    }
  }
}
