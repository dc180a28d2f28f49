package dev.lamina.benchmarks.contenders;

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

  /** A YAML text in the format that this library reads. */
  default String translate(String yaml) {
    return yaml;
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
