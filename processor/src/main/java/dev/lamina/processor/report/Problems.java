package dev.lamina.processor.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The errors and warnings found in one schema, in the order found and without repeats. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private boolean premature;

  /** One of them, with its finished text. */
  public record Problem(Site site, Message message, String text) {}

  public void add(Site site, Message message, Object... arguments) {
    found.add(new Problem(site, message, message.format(site, arguments)));
  }

  /** Notes that another processor has yet to finish a type that the schema uses. */
  public void markPremature() {
    premature = true;
  }

  public boolean arePremature() {
    return premature;
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(problem -> !problem.message().isWarning());
  }

  public boolean contains(Message message) {
    return found.stream().anyMatch(problem -> problem.message() == message);
  }

  public List<Problem> all() {
    return List.copyOf(found);
  }
}
