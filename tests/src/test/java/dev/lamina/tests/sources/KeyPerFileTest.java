package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class KeyPerFileTest extends InFolder {
  @Test
  void kubernetesEntriesGiveNoKeys() throws IOException {
    Path mount =
        publish(1, Map.of("title", "a\n\n", "DB_POOL_SIZE", "5\r\n", "db.password", "${x}"));
    Service service = load(Layers.builder().keyPerFile(mount).placeholders());
    assertThat(service.title()).isEqualTo("a\n");
    assertThat(service.db().poolSize()).isEqualTo(5);
    assertThat(service.db().password().map(Secret::reveal)).contains("${x}");
    assertThat(relative(ServiceBinder.origins(service).title())).isEqualTo("mount/title:1:1");
  }

  @Test
  void subfoldersNestAndHiddenFilesAreLeftOut() throws IOException {
    write("title", "t");
    write("db/pool-size", "3");
    write(".gitkeep", "");
    write(".git/config", "x");
    assertThat(load(Layers.builder().keyPerFile(dir)).db().poolSize()).isEqualTo(3);
  }

  @Test
  void badValueIsLocatedInItsFile() throws IOException {
    Path mount = publish(1, Map.of("title", "t", "workers", "many\n"));
    assertThat(error(Layers.builder().keyPerFile(mount))).contains("--> mount/workers:1:1", "many");
  }

  @Test
  void faultsDoNotShowWhatAFileHolds() throws IOException {
    write("title", "t");
    write("zzz", "hunter2");
    Files.write(dir.resolve("db.password"), new byte[] {'h', 'u', 'n', 't', 'e', 'r', (byte) 0xe9});
    Layers layers = Layers.builder().keyPerFile(dir).build();
    assertThat(ServiceBinder.binder().check(layers).toString())
        .contains("unknown-key", "zzz", "encoding")
        .doesNotContain("hunter");
    assertThat(layers.warnings().toString()).contains("encoding").doesNotContain("hunter");
    Files.write(dir.resolve("zzz"), new byte[] {'h', 'u', 'n', 't', 'e', 'r', (byte) 0x81});
    assertThat(ServiceBinder.binder().check(Layers.builder().keyPerFile(dir).build()).toString())
        .contains("zzz")
        .doesNotContain("hunter");
  }

  @Test
  void aBinaryFileIsAFaultOnlyWhereItIsRead() throws IOException {
    write("title", "t");
    Files.write(dir.resolve("keystore"), new byte[] {0x30, (byte) 0x81, 0x0a});
    Layers layers = Layers.builder().keyPerFile(dir).build();
    assertThat(ServiceBinder.bind(layers).title()).isEqualTo("t");
    assertThatThrownBy(() -> layers.root().get("keystore").asString())
        .hasMessageContaining("keystore is not text");
  }

  @Test
  void folderMustBeAFolder() throws IOException {
    Path none = dir.resolve("none");
    assertThat(error(Layers.builder().keyPerFile(none))).contains("folder none does not exist");
    assertThat(Layers.builder().optionalKeyPerFile(none).build().root().keys()).isEmpty();
    assertThat(error(Layers.builder().optionalKeyPerFile(write("file", ""))))
        .contains("it is a file, not a folder");
    Files.createSymbolicLink(dir.resolve("loop"), dir);
    assertThat(error(Layers.builder().keyPerFile(dir))).contains("cannot read loop");
  }

  @Test
  void oneReadNeverMixesGenerations() throws Exception {
    LayersBuilder sources = Layers.builder().keyPerFile(publish(0, Map.of("a", "0", "b", "0")));
    FutureTask<Void> updates =
        new FutureTask<>(
            () -> {
              for (int i = 1; i <= 300; i++) {
                publish(i, Map.of("a", "" + i, "b", "" + i));
              }
              return null;
            });
    new Thread(updates).start();
    try {
      do {
        ConfigValue root = sources.build().root();
        assertThat(root.get("a").asInt()).isEqualTo(root.get("b").asInt());
      } while (!updates.isDone());
    } finally {
      updates.get();
    }
  }

  @Test
  void aDashMayDivideAKey() throws IOException {
    write("title", "t");
    write("db-password", "p");
    write("db-pool-size", "3");
    write("labels-my-key", "v");
    write("workers", "");
    write("kubernetes.io/serviceaccount/token", "x");
    Service service = load(Layers.builder().keyPerFile(dir));
    assertThat(service.db().password().map(Secret::reveal)).contains("p");
    assertThat(service.toString()).contains("workers=4", "labels={my-key=v}", "poolSize=3");
  }

  @Test
  void aVolumeMountedWithinAVolumeIsRead() throws IOException {
    Path mount = publish(1, Map.of("title", "t"));
    write("mount/db/..1/password", "p");
    write("mount/workers", "2");
    Files.createSymbolicLink(mount.resolve("db/..data"), Path.of("..1"));
    Files.createSymbolicLink(mount.resolve("db/password"), Path.of("..data/password"));
    Files.createSymbolicLink(mount.resolve("db/stale"), Path.of("..data/stale"));
    Service service = load(Layers.builder().keyPerFile(mount));
    assertThat(service.db().password().map(Secret::reveal)).contains("p");
    assertThat(service.workers()).isEqualTo(2);
  }

  @Test
  void randomBytesAreNoText() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      byte[] key = new byte[32];
      random.nextBytes(key);
      Files.write(dir.resolve("title"), key);
      assertThatThrownBy(() -> load(Layers.builder().keyPerFile(dir)))
          .hasMessageContaining("is not text");
    }
  }

  @Test
  void aFileMayBelongToAProfileOrOverrideAKeyOutsideTheSchema() throws IOException {
    write("%dev.workers", "2");
    write("%prod.workers", "3");
    write("x-site-name", "mounted");
    Service service =
        load(
            Layers.builder()
                .text("a.yaml", "x-site: {name: file}\ntitle: ${x-site.name}", Format.YAML)
                .keyPerFile(dir)
                .profiles("dev")
                .placeholders());
    assertThat(service.workers()).isEqualTo(2);
    assertThat(service.title()).isEqualTo("mounted");
  }
}
