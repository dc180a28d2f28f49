package dev.lamina.benchmarks.contenders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One library. What it reads goes to a sink, in the same order for all, so that their values can be
 * compared.
 */
public interface Contender {
  List<String> NAMES =
      List.of("floor", "Lightbend", "SmallRye", "Spring", "Jackson", "Lamina", "Lamina-full");

  /** Takes each value that is read. Primitives have their own methods, so that nothing is boxed. */
  interface Sink {
    void text(Object value);

    void number(double value);

    void flag(boolean value);
  }

  static Contender named(String name) {
    return switch (name) {
      case "floor" -> new Floor();
      case "Lightbend" -> new Lightbend();
      case "SmallRye" -> new SmallRye();
      case "Spring" -> new Spring();
      case "Jackson" -> new Jackson();
      case "Lamina" -> new Lamina();
      case "Lamina-full" -> Lamina.withFullParser();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /**
   * A YAML text in the format that this library reads. Only Lamina needs telling to replace a list.
   */
  default String translate(String yaml) {
    return yaml.replace("!prefer ", "");
  }

  /** The extension of a file with such a text. */
  default String extension() {
    return ".yaml";
  }

  /** As {@link #load}, from files, in the way of an app's {@code main}. */
  default void start(List<Path> files, Sink sink) throws IOException {
    List<String> layers = new ArrayList<>();
    for (Path file : files) {
      layers.add(Files.readString(file));
    }
    load(layers, sink);
  }

  /** Parses, merges and binds the layers, lowest first, and reads every value. */
  void load(List<String> layers, Sink sink);

  /** Does ahead of time whatever does not depend on putting the overlay on the base. */
  Overlay prepare(List<String> base, String overlay);

  /** Puts a parsed layer on a parsed base, anew at each call. */
  interface Overlay {
    /** Reads the five values that the layer sets and five that it does not. */
    void readTen(Sink sink);

    /** Binds, checks and reads every value. */
    void readAll(Sink sink);
  }
}
