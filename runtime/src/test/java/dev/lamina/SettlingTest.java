package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.reload.Reloader;
import dev.lamina.internal.tree.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the polls by hand, to place writes between them. */
class SettlingTest {
  @TempDir Path dir;
  private final List<String> outcomes = new ArrayList<>();

  private Reloader start(String text) throws IOException {
    LayersBuilder sources = Layers.builder().file(write("app.yaml", text)).followExtends();
    return new Reloader(
        sources.chain(),
        new Reloader.Target() {
          @Override
          public ConfigException masked(ConfigException unreadable) {
            return unreadable;
          }

          @Override
          public void accept(Tree[] layers) {
            outcomes.add(sources.stack(layers).root().get("port").asString());
          }

          @Override
          public void reject(List<Diagnostic> errors) {
            outcomes.add(errors.get(0).code());
          }
        });
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  private static void poll(Reloader reloader, int times) {
    for (int i = 0; i < times; i++) {
      reloader.poll();
    }
  }

  @Test
  void halfWrittenFileThatParsesIsNotTaken() throws IOException {
    Reloader reloader = start("port: 1");
    for (String part : List.of("", "port: 8", "port: 80", "port: 8080")) {
      write("app.yaml", part);
      reloader.poll();
    }
    assertThat(outcomes).containsExactly("1");
    poll(reloader, 5);
    assertThat(outcomes).containsExactly("1", "8080");
  }

  @Test
  void newlyExtendedFileMustSettleToo() throws IOException {
    Reloader reloader = start("port: 1");
    write("app.yaml", "extends: base.yaml");
    write("base.yaml", "port: 80");
    poll(reloader, 2);
    write("base.yaml", "port: 8080");
    poll(reloader, 5);
    assertThat(outcomes).containsExactly("1", "8080");
  }

  @Test
  void savingTheSameBytesDoesNothing() throws IOException {
    Reloader reloader = start("port: 1");
    write("app.yaml", "port: 1");
    poll(reloader, 5);
    assertThat(outcomes).containsExactly("1");
  }

  @Test
  void lastingFaultIsReportedOnceAndClearsWhenUndone() throws IOException {
    Reloader reloader = start("port: 1");
    Files.delete(dir.resolve("app.yaml"));
    Files.createDirectory(dir.resolve("app.yaml"));
    poll(reloader, 5);
    assertThat(outcomes).containsExactly("1", "unreadable-file");
    Files.delete(dir.resolve("app.yaml"));
    write("app.yaml", "port: 1");
    poll(reloader, 2);
    assertThat(reloader.errors()).isEmpty();
  }
}
