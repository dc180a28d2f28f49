package dev.lamina.internal.format.process;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layers;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class EnvironmentReaderTest {
  public static void main(String[] args) {
    var root = Layers.builder().env("APP").build().root();
    root.keys().forEach(key -> System.out.println(root.get(key).asString()));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatTheLocaleCannotEncodeKeepsItsValue() throws IOException {
    Process process =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec env -i \"$(printf 'APP_CAF\\351')=open\" 'APP_CAF?=shut' \"$@\"",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                EnvironmentReaderTest.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(process.inputReader().lines()).containsExactly("shut", "open");
  }
}
