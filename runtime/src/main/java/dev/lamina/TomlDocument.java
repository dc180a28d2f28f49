package dev.lamina;

import dev.lamina.internal.format.toml.TomlEditor;
import dev.lamina.internal.read.Content;
import dev.lamina.internal.read.Decoding;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.write.SavedForm;
import dev.lamina.source.SourceText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A TOML file to edit. An edit changes the value that it names and leaves every other byte as it
 * was, comments and {@code <<} lines included.
 *
 * <pre>{@code
 * TomlDocument.parse(file)
 *     .set("server.port", 8443)
 *     .set("mirrors[0].hosts", List.of("a.example", "b.example"))
 *     .remove("server.proxy")
 *     .write(file);
 * }</pre>
 *
 * <p>A path is a dotted key as TOML writes it, such as {@code hosts."a.example"}, with {@code [n]}
 * for an array's item. A document is immutable and always valid. A bad text, path or value, and an
 * edit that would break a {@code <<} line, each throw a {@link
 * dev.lamina.diagnostic.ConfigException}.
 */
public final class TomlDocument {
  private final SourceText source;
  private final SavedForm form;

  private TomlDocument(SourceText source, SavedForm form) {
    this.source = source;
    this.form = form;
  }

  /** Parses a text. Messages call it by the name. */
  public static TomlDocument parse(String name, String text) {
    SourceText source = Content.of(name, text).text(Bounds.DEFAULT.fileBytes(), List.of());
    TomlEditor.check(source);
    return new TomlDocument(
        source, new SavedForm(StandardCharsets.UTF_8, text.startsWith("\ufeff")));
  }

  /** Parses a file, and remembers its encoding for {@link #write}. */
  public static TomlDocument parse(Path file) {
    byte[] bytes = Content.of(file).bytes(Bounds.DEFAULT.fileBytes());
    SourceText source = Decoding.decode(file.toString(), bytes, new ArrayList<>());
    TomlEditor.check(source);
    return new TomlDocument(source, SavedForm.of(bytes, source));
  }

  /**
   * A copy with the value at this path replaced. A key that is absent, or only inherited through
   * {@code <<}, is added to its table. The index just past an array's end adds an item.
   *
   * @param value a string, boolean or number; a {@code LocalDate}, {@code LocalTime}, {@code
   *     LocalDateTime}, {@code OffsetDateTime} or {@code Instant}; an enum constant, {@code
   *     Duration}, {@code Path}, {@code URI} or {@code UUID}, which is written as a string; or a
   *     collection of these, or a map from strings to them
   */
  public TomlDocument set(String path, Object value) {
    return new TomlDocument(TomlEditor.set(source, path, value), form);
  }

  /**
   * A copy without the value at this path. If none is written there, nothing changes: a value that
   * {@code <<} gives belongs to its source.
   */
  public TomlDocument remove(String path) {
    return new TomlDocument(TomlEditor.remove(source, path), form);
  }

  /** The whole text, with its byte-order mark if it had one. Secrets in it are not masked. */
  public String text() {
    return form.marked(source);
  }

  /** Saves the text in the encoding that it was read in, or as UTF-8 if it came from a string. */
  public void write(Path file) {
    form.write(file, source);
  }

  /** Returns the name. The text may hold secrets. */
  @Override
  public String toString() {
    return source.name();
  }
}
