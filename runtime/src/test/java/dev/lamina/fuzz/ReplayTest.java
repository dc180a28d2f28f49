package dev.lamina.fuzz;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A short, seeded run of each fuzz target. {@code .ci/fuzz} runs them under Jazzer. */
class ReplayTest {
  private static final int RUNS = 1500;

  private interface Target {
    void run(byte[] data) throws IOException;
  }

  @Test
  void json() throws IOException {
    replay("Json", JsonTarget::fuzzerTestOneInput);
  }

  @Test
  void properties() throws IOException {
    replay("Properties", PropertiesTarget::fuzzerTestOneInput);
  }

  @Test
  void dotEnv() throws IOException {
    replay("DotEnv", DotEnvTarget::fuzzerTestOneInput);
  }

  @Test
  void toml() throws IOException {
    replay("Toml", TomlTarget::fuzzerTestOneInput);
  }

  @Test
  void yaml() throws IOException {
    replay("Yaml", YamlTarget::fuzzerTestOneInput);
  }

  @Test
  void shortcut() throws IOException {
    replay("Shortcut", ShortcutTarget::fuzzerTestOneInput);
  }

  @Test
  void decoding() throws IOException {
    replay("Decoding", DecodingTarget::fuzzerTestOneInput);
  }

  private static void replay(String name, Target target) throws IOException {
    byte[] seed;
    try (var in = ReplayTest.class.getResourceAsStream("/fuzz/" + name + ".seed")) {
      seed = in.readAllBytes();
    }
    Random random = new Random(1);
    for (int run = 0; run < RUNS; run++) {
      byte[] data = mutate(seed, random);
      try {
        target.run(data);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("failed on " + new TextNode(Checks.utf8(data)), e);
      }
    }
  }

  /** Works on Latin-1 text, in which a char is a byte. */
  private static byte[] mutate(byte[] seed, Random random) {
    String original = new String(seed, StandardCharsets.ISO_8859_1);
    StringBuilder bytes = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length() + 1);
      int from = random.nextInt(original.length() - 8);
      switch (random.nextInt(5)) {
        case 0 -> bytes.delete(at, at + random.nextInt(6));
        case 1 -> bytes.insert(at, (char) random.nextInt(256));
        case 2 -> bytes.insert(at, "\0\r\t\\".charAt(random.nextInt(4)));
        case 3 -> bytes.setLength(at);
        default -> bytes.insert(at, original, from, from + random.nextInt(8));
      }
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
