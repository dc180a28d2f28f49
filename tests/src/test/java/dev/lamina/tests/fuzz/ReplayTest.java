package dev.lamina.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A short, seeded run of each fuzz target. {@code .ci/fuzz} runs them under Jazzer. */
class ReplayTest {
  private static final int RUNS = 500;

  /** For targets that write files or read each input in three ways. */
  private static final int SLOW_RUNS = 90;

  private interface Target {
    /** Returns whether the input got as far as the target's last comparison. */
    boolean compare(byte[] data) throws IOException;
  }

  @Test
  void markdown() throws IOException {
    replay("Markdown", RUNS, MarkdownTarget::compare);
  }

  @Test
  void notebook() throws IOException {
    replay("Notebook", SLOW_RUNS, NotebookTarget::compare);
  }

  @Test
  void script() throws IOException {
    replay("Script", SLOW_RUNS, ScriptTarget::compare);
    replay("Script-spin", SLOW_RUNS, ScriptTarget::compare);
  }

  @Test
  void sidecar() throws IOException {
    replay("Sidecar", SLOW_RUNS, SidecarTarget::compare);
    replay("Sidecar-notebook", SLOW_RUNS, SidecarTarget::compare);
  }

  @Test
  void flatKeys() throws IOException {
    replay("FlatKeys", SLOW_RUNS, FlatKeysTarget::compare);
    replay("FlatKeys-environment", SLOW_RUNS, FlatKeysTarget::compare);
  }

  @Test
  void placeholders() throws IOException {
    replay("Placeholders", RUNS, PlaceholdersTarget::compare);
  }

  private static void replay(String name, int runs, Target target) throws IOException {
    byte[] seed;
    try (InputStream in = ReplayTest.class.getResourceAsStream("/fuzz/" + name + ".seed")) {
      seed = in.readAllBytes();
    }
    assertThat(target.compare(seed)).as("%s.seed is compared", name).isTrue();
    Random random = new Random(1);
    int compared = 0;
    for (int run = 0; run < runs; run++) {
      byte[] data = mutate(seed, random);
      try {
        compared += target.compare(data) ? 1 : 0;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "failed on " + Checks.JACKSON.writeValueAsString(Checks.utf8(data)), e);
      }
    }
    assertThat(compared).as("edits of %s.seed that are compared", name).isGreaterThan(runs / 30);
  }

  /** Edits little, so that many inputs still parse. In Latin-1 text a char is a byte. */
  private static byte[] mutate(byte[] seed, Random random) {
    String original = new String(seed, StandardCharsets.ISO_8859_1);
    StringBuilder bytes = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(bytes.length());
      int from = random.nextInt(original.length() - 8);
      switch (random.nextInt(4)) {
        case 0 -> bytes.delete(at, at + 1 + random.nextInt(3));
        case 1 -> bytes.insert(at, (char) random.nextInt(256));
        case 2 -> bytes.insert(at, " \n\r\t0".charAt(random.nextInt(5)));
        default -> bytes.insert(at, original, from, from + 1 + random.nextInt(8));
      }
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
