package dev.lamina.internal.tree;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results worked out from an immutable owner, by the identity of who asked. Threads may race to
 * fill it: a lost entry is only worked out again, and final fields publish the rest safely.
 */
public final class Memo {
  private record Link(Object asker, Object result, @Nullable Link next) {}

  private @Nullable Link first;

  public <T> @Nullable T get(Object asker, Class<T> type) {
    for (Link link = first; link != null; link = link.next) {
      if (link.asker == asker) {
        return type.cast(link.result);
      }
    }
    return null;
  }

  public void put(Object asker, Object result) {
    first = new Link(asker, result, first);
  }

  /** Not for the path of a cold start, which a lambda would slow. */
  public <T> T once(Class<T> type, Supplier<T> maker) {
    T known = get(type, type);
    if (known == null) {
      known = maker.get();
      put(type, known);
    }
    return known;
  }
}
