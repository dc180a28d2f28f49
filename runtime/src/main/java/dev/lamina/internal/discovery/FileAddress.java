package dev.lamina.internal.discovery;

import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.read.TextFormat;
import dev.lamina.internal.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Where a file may lie: on disk or on the class path. */
interface FileAddress {
  /** What origins and errors call it. */
  String name();

  @Nullable TextFormat format();

  /** Whether its absence is an error. That of a sibling never is. */
  boolean required();

  /** Returns null if it is not there and need not be. */
  @Nullable Tree read(Disk disk, ReadOptions options);

  /** The place that a path written in this file stands for. */
  FileAddress sibling(String path, @Nullable TextFormat format);

  /** Equal for all the ways to one file. */
  Object identity();

  /** The address of another name in the same folder. */
  FileAddress beside(String name);

  boolean exists();
}
