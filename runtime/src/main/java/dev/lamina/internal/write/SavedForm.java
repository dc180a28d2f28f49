package dev.lamina.internal.write;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.read.Decoding;
import dev.lamina.internal.read.FileMessages;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How a file's text was turned into bytes, so that an edited text can be saved the same way. */
public record SavedForm(Charset charset, boolean hasMark) {
  private static final List<String> CHARSETS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  /** The form that gives these bytes for the text that was decoded from them. */
  public static SavedForm of(byte[] bytes, SourceText text) {
    for (String name : CHARSETS) {
      for (boolean hasMark : new boolean[] {false, true}) {
        SavedForm form = new SavedForm(Charset.forName(name), hasMark);
        if (Arrays.equals(form.marked(text).getBytes(form.charset), bytes)) {
          return form;
        }
      }
    }
    return new SavedForm(Charset.forName("windows-1252"), false);
  }

  /** The text with its byte-order mark, if it had one. */
  public String marked(SourceText text) {
    return hasMark ? '\ufeff' + text.text() : text.text();
  }

  /** Saves a text, unless it would not read back as it is. */
  public void write(Path file, SourceText text) {
    byte[] bytes = marked(text).getBytes(charset);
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
