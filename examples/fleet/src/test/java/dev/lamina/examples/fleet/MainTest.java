package dev.lamina.examples.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void printsWhatItsReadmeShowsAndLeavesNoProcess() throws Exception {
    assumeTrue(LocalEtcd.isInstalled(), "there is no etcd on the PATH");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Main.run(new PrintStream(printed, true, StandardCharsets.UTF_8));
    assertThat(Files.readString(Path.of("README.md")))
        .contains("```text\n" + printed.toString(StandardCharsets.UTF_8) + "```");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
