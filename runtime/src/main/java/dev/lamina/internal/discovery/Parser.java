package dev.lamina.internal.discovery;

import dev.lamina.internal.tree.Tree;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Reads one format. The list of formats is a public type, which this package must not use. */
public interface Parser {
  Tree file(Path file, Options options);

  /** As {@link #file}, from these bytes. A document is read from its path all the same. */
  Tree file(Path file, Supplier<byte[]> bytes, Options options);

  Tree stream(String name, InputStream in, Options options);

  Tree text(String name, String text, Options options);

  /** The parser for another file: by its name, or this one if the name tells no format. */
  Parser forName(String name);

  /** Whether this reads .env files, which count as environment and not as project files. */
  boolean readsVariables();
}
