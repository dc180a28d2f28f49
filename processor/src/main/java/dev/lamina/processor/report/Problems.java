package dev.lamina.processor.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The errors found in one schema, in the order found and without repeats. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  /** One error, with its finished text. */
  public record Problem(Site site, Message message, String text) {}

  public void add(Site site, Message message, Object... arguments) {
    found.add(new Problem(site, message, message.format(site, arguments)));
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public boolean contains(Message message) {
    return found.stream().anyMatch(problem -> problem.message() == message);
  }

  public List<Problem> all() {
    return List.copyOf(found);
  }
}
