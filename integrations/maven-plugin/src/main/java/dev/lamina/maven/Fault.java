package dev.lamina.maven;

import java.util.List;
import java.util.Optional;

/**
 * A diagnostic, copied out of the app's class loader.
 *
 * @param identity what is equal for one fault in two stacks, whose hints may still differ
 * @param text as Lamina renders it, with secrets masked
 */
record Fault(boolean isError, List<String> identity, Optional<Position> position, String text) {
  /** A place in a text file. */
  record Position(String file, String line, String column) {}

  static Fault of(AppObject diagnostic) throws ReflectiveOperationException {
    AppObject source = diagnostic.call("source");
    Optional<AppObject> location = source.call("location").optional();
    return new Fault(
        diagnostic.call("severity").text().equals("ERROR"),
        List.of(
            diagnostic.call("code").text(),
            diagnostic.call("path").text(),
            diagnostic.call("message").text(),
            location.map(AppObject::text).orElse("")),
        location.isEmpty() ? Optional.empty() : position(location.get()),
        diagnostic.call("render").text());
  }

  /** A notebook's lines count within a cell, so a link to one would lead astray. */
  private static Optional<Position> position(AppObject at) throws ReflectiveOperationException {
    return at.call("cell").optional().isPresent()
        ? Optional.empty()
        : Optional.of(
            new Position(at.call("file").text(), at.call("line").text(), at.call("column").text()));
  }

  boolean liesIn(Stack stack) {
    return position.filter(at -> at.file().equals(stack.top().toString())).isPresent();
  }
}
