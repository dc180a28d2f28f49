package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WatchedFilesTest extends Watching {
  private static LayersBuilder overDefaults() {
    return Layers.builder().text("defaults", "title: default", Format.YAML);
  }

  @Test
  void noticesEditsAndRenameOverSaves() throws Exception {
    Path file = write("app.yaml", "title: a");
    LiveConfig<Service> live = watch(Layers.builder().file(file));
    write("app.yaml", "title: b");
    assertThat(relative(changes.take())).isEqualTo("title (app.yaml:1:8)");
    Files.move(write("app.tmp", "title: c"), file, StandardCopyOption.ATOMIC_MOVE);
    assertThat(changes.take().previous().title()).isEqualTo("b");
    assertThat(live.get().title()).isEqualTo("c");
  }

  @Test
  void noticesAnEditThatKeepsSizeAndTime() throws Exception {
    FileTime time = FileTime.fromMillis(1_000_000_000_000L);
    Path file = Files.setLastModifiedTime(write("app.yaml", "title: a"), time);
    LiveConfig<Service> live = watch(Layers.builder().file(file));
    Files.writeString(file, "title: b", StandardOpenOption.WRITE);
    Files.setLastModifiedTime(file, time);
    awaitTitle(live, "b");
    assertThat(live.errors()).isEmpty();
  }

  @Test
  void noticesFilesAndFoldersThatAppearAndVanish() throws Exception {
    LiveConfig<Service> live =
        watch(
            overDefaults()
                .optionalFile(dir.resolve("later/app.yaml"))
                .optionalKeyPerFile(dir.resolve("keys"))
                .profiles("prod"));
    Path file = write("later/app-prod.yaml", "title: file");
    awaitTitle(live, "file");
    Path key = write("keys/title", "key");
    awaitTitle(live, "key");
    Files.delete(key);
    Files.delete(file);
    awaitTitle(live, "default");
    assertThat(live.errors()).isEmpty();
  }

  @Test
  void followsExtendsAsItChanges() throws Exception {
    write("a.yaml", "title: a");
    Path file = write("app.yaml", "extends: a.yaml");
    LiveConfig<Service> live = watch(Layers.builder().file(file).followExtends());
    write("a.yaml", "title: a2");
    awaitTitle(live, "a2");
    write("app.yaml", "extends: b.yaml");
    await(() -> live.errors().toString().contains("invalid-extends"));
    assertThat(live.get().title()).isEqualTo("a2");
    write("b.yaml", "title: b");
    awaitTitle(live, "b");
  }

  @Test
  void watchesAFileThatTheResolverReads() throws Exception {
    Path preset = write("preset.yaml", "title: a");
    LiveConfig<Service> live =
        watch(
            Layers.builder()
                .file(write("app.yaml", "extends: preset"))
                .followExtends(name -> Optional.of(Layer.file(preset))));
    write("preset.yaml", "title: [");
    await(() -> live.errors().toString().contains("syntax"));
    assertThat(live.get().title()).isEqualTo("a");
    write("preset.yaml", "title: b");
    awaitTitle(live, "b");
  }

  @Test
  void noticesKubernetesSwappingItsLink() throws Exception {
    Path mount = publish(1, Map.of("title", "a", "labels.x", "1"));
    LiveConfig<Service> live = watch(Layers.builder().keyPerFile(mount));
    publish(2, Map.of("title", "b", "labels.x", ""));
    assertThat(changes.take().keys()).containsExactly("title", "labels.x");
    assertThat(live.get().labels()).containsEntry("x", "");
  }

  @Test
  void fileInAKubernetesMountMayBeEmptied() throws Exception {
    Path mount = publish(1, Map.of("app.yaml", "title: a"));
    LiveConfig<Service> live = watch(overDefaults().file(mount.resolve("app.yaml")));
    publish(2, Map.of("app.yaml", ""));
    assertThat(changes.take().current().title()).isEqualTo("default");
    assertThat(live.get().title()).isEqualTo("default");
  }

  @Test
  void fileWithNoBytesIsRefusedButABlankOneIsMeant() throws Exception {
    LiveConfig<Service> live = watch(overDefaults().file(write("app.yaml", "title: a")));
    write("app.yaml", "");
    assertThat(refusals.take()).singleElement().matches(e -> e.code().equals("empty-file"));
    assertThat(live.get().title()).isEqualTo("a");
    write("app.yaml", "\n");
    awaitTitle(live, "default");
  }

  @Test
  void thousandRewritesNeverShowAMixedConfiguration() throws Exception {
    Path file = write("app.yaml", "title: v0\nworkers: 0\ndb: {pool-size: 0}");
    LiveConfig<Service> live = watch(Layers.builder().file(file));
    AtomicBoolean done = new AtomicBoolean();
    List<FutureTask<Void>> readers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      readers.add(new FutureTask<>(() -> readUntil(done, live), null));
      new Thread(readers.get(i)).start();
    }
    try {
      for (int i = 1; i <= 1_000; i++) {
        String good = "title: v" + i + "\nworkers: " + i + "\ndb: {pool-size: " + i + "}";
        List<String> broken = List.of("", good.substring(0, good.length() - 1), good + "\nnest: 1");
        write("app.yaml", i % 2 == 0 ? good : broken.get(i % 3));
        // Most writes race with the watcher; some of each kind are given time to be seen.
        if (i % 25 == 0 && i % 2 == 0) {
          awaitTitle(live, "v" + i);
          await(() -> live.errors().isEmpty());
        } else if (i % 25 == 0) {
          await(() -> !live.errors().isEmpty());
        }
      }
    } finally {
      done.set(true);
    }
    for (FutureTask<Void> reader : readers) {
      reader.get();
    }
    assertThat(live.get().workers()).isEqualTo(1_000);
    assertThat(changes.stream().map(change -> change.current().workers()).toList()).isSorted();
  }

  private static void readUntil(AtomicBoolean done, LiveConfig<Service> live) {
    int last = 0;
    while (!done.get()) {
      Service seen = live.get();
      assertThat(seen.title()).isEqualTo("v" + seen.workers());
      assertThat(seen.db().poolSize())
          .isEqualTo(seen.workers())
          .isEven()
          .isGreaterThanOrEqualTo(last);
      last = seen.workers();
    }
  }
}
