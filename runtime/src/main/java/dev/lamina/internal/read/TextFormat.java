package dev.lamina.internal.read;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.internal.format.Reading;
import dev.lamina.internal.tree.Input;
import dev.lamina.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A way to turn text into a tree. Equal formats read alike, which lets reload keep a result. */
public interface TextFormat {
  /** How the values that it reads are taken. */
  Input.Kind kind();

  Tree parse(Content content, Reading reading, ReadOptions options);

  /** The format that a file's name stands for, or else the given one. */
  static @Nullable TextFormat find(String file, @Nullable TextFormat otherwise) {
    TextFormat named = BuiltInFormat.ofName(file);
    named = named != null ? named : ExternalFormat.ofName(file);
    return named != null ? named : otherwise;
  }

  /** As {@link #find}, but a name that tells nothing is an error. */
  static TextFormat of(String file) {
    TextFormat named = find(file, null);
    if (named == null) {
      throw new ConfigException(FileMessages.unknownFormat(file));
    }
    return named;
  }
}
