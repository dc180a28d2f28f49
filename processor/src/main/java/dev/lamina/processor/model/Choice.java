package dev.lamina.processor.model;

import com.palantir.javapoet.ClassName;
import dev.lamina.processor.report.Site;
import java.util.List;

/** A sealed interface, with the subtypes that its {@code type} key chooses from. */
public record Choice(ClassName type, String description, List<Option> options) {
  /** The key that holds the subtype's name. */
  public static final String TYPE_KEY = "type";

  public Choice {
    options = List.copyOf(options);
  }

  /** A subtype, and the name that chooses it. */
  public record Option(String name, ClassName type, Site site) {}
}
