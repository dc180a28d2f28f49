package dev.lamina.hocon;

import dev.lamina.source.SourceInfo.FileSpan;

/** What an origin tells of a place. Values in a properties file have no line, and are given 1. */
record Line(Marks marks, int number) {
  FileSpan span() {
    return marks.line(number);
  }

  /** Any line will do, since a multi-line string's origin is its last. */
  boolean touches(FileSpan place) {
    return marks.isProperties()
        || (marks.file.line(place.start()) <= number && number <= marks.file.line(place.end()));
  }
}
