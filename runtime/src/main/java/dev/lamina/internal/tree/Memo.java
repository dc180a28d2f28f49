package dev.lamina.internal.tree;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Results worked out from an immutable owner, by the identity of who asked. Threads may race to
 * fill it: a lost entry is only worked out again, and final fields publish each result safely.
 */
public final class Memo {
  // An owner's memo holds no result itself. It is the head of a list of memos that hold one each.
  private final @Nullable Object asker;
  private final @Nullable Object result;
  private @Nullable Memo next;

  public Memo() {
    this(null, null, null);
  }

  private Memo(@Nullable Object asker, @Nullable Object result, @Nullable Memo next) {
    this.asker = asker;
    this.result = result;
    this.next = next;
  }

  public <T> @Nullable T get(Object by, Class<T> type) {
    for (Memo memo = next; memo != null; memo = memo.next) {
      if (memo.asker == by) {
        return type.cast(memo.result);
      }
    }
    return null;
  }

  public void put(Object by, Object found) {
    next = new Memo(by, found, next);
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
