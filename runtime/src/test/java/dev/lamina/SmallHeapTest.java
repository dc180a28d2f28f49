package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is within the size limit but past the limit on nodes must not exhaust the heap. */
class SmallHeapTest {
  private static final int BYTES = 16_000_000;

  @TempDir Path dir;

  /** Prints the code of the last error of each file. */
  public static void main(String[] files) {
    for (String file : files) {
      try {
        System.out.println(Layer.file(Path.of(file)));
      } catch (ConfigException e) {
        System.out.println(e.diagnostics().get(e.diagnostics().size() - 1).code());
      }
    }
  }

  /** Each # in the repeated text becomes a number of its own. */
  private String fill(String name, String start, String repeated) throws IOException {
    StringBuilder text = new StringBuilder(start);
    for (int i = 0; text.length() < BYTES; i++) {
      text.append(repeated.replace("#", Integer.toHexString(i)));
    }
    return Files.writeString(dir.resolve(name), text).toString();
  }

  @Test
  void theLimitOnNodesHoldsIn256Megabytes() throws IOException, InterruptedException {
    List<String> files =
        List.of(
            fill("simple.yaml", "", "k#: v\n"),
            fill("full.yaml", "a: &anchor [", "1,"),
            fill("a.json", "{", "\"k#\":1,"),
            fill("a.toml", "", "[k#]\n"),
            fill("a.properties", "", "k#=v\n"),
            fill("a.env", "", "K#=v\n"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName()));
    command.addAll(files);

    Process process =
        new ProcessBuilder(command).redirectError(dir.resolve("errors").toFile()).start();

    assertThat(process.inputReader().lines())
        .isEqualTo(Collections.nCopies(files.size(), "limit-exceeded"));
    assertThat(process.waitFor()).isZero();
  }
}
