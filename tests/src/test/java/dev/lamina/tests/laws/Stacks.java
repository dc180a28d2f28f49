package dev.lamina.tests.laws;

import java.util.function.Consumer;

/** The stacks that the laws run on. Search further with -Dlaws.tries and -Dlaws.seed. */
final class Stacks {
  static final int TRIES = Integer.getInteger("laws.tries", 1000);
  private static final long FIRST_SEED = Long.getLong("laws.seed", 0);

  private Stacks() {}

  static void forEach(Consumer<AppStack> law) {
    for (int i = 0; i < TRIES; i++) {
      AppStack stack = new AppStack(FIRST_SEED + i);
      try {
        law.accept(stack);
      } catch (AssertionError | RuntimeException | StackOverflowError e) {
        throw new AssertionError(stack + "\n" + e, e);
      }
    }
  }
}
