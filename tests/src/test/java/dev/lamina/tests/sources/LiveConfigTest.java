package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveConfigTest extends Watching {
  private static Layer flags(String yaml) {
    return Layer.parse("flags", yaml, Format.YAML);
  }

  private LiveConfig<Service> withFlags(String yaml) throws IOException {
    return manual(Layers.builder().file(write("app.yaml", "title: a")).layer(flags(yaml)));
  }

  @Test
  void badStartThrows() {
    assertThatThrownBy(() -> watch(Layers.builder())).isInstanceOf(ConfigException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {workers: 4}              | {}                        | ''
          {workers: 0x10}           | {WORKERS: '16', x-a: 1}   | ''
          {workers: 5}              | {}                        | workers queue-size
          {}                        | {db.pool-size: 2}         | db.pool-size
          {plugins: [a, b]}         | {plugins: [a, c]}         | plugins
          {labels: {a: x, b: y}}    | {labels: {b: y, c.d: z}}  | labels."c.d" labels.a
          {labels: {a: x, b: y}}    | {labels: {b: y, a: x}}    | labels
          {}                        | {nest: {}}                | nest
          {nest: {nest: {leaf: x}}} | {nest: null}              | nest.nest.leaf
          {vault: {a: x}}           | {vault: {b: x}}           | vault
          {vault: {a: x}}           | {vault: {a: x}}           | ''
          """)
  void changedKeysAreThoseWhoseValuesDiffer(String before, String after, String keys)
      throws IOException {
    withFlags(before).replace(flags(after));
    assertThat(changes.stream().map(change -> String.join(" ", change.keys())).toList())
        .isEqualTo(keys.isEmpty() ? List.of() : List.of(keys));
  }

  @Test
  void changeGivesOriginsButNoSecrets() throws IOException {
    withFlags("css: a.css\nqueue-size: 1\ndb: {password: hunter1}")
        .replace(flags("db: {password: hunter2}"));
    assertThat(changes.remove())
        .hasToString(
            "queue-size (default of Service.queueSize()), db.password (flags:1:16), css (removed)");
  }

  @Test
  void badLayerIsRefusedAndForgotten() throws IOException {
    LiveConfig<Service> live = withFlags("workers: 1");
    assertThatThrownBy(() -> live.replace(flags("workers: many")))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("flags:1:10");
    live.reload();
    assertThat(live.get().workers()).isEqualTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> live.replace(Layer.of("flag", Map.of())))
        .withMessageContaining("[flags]");
  }

  @Test
  void layerIsReplacedWhileAFileIsBrokenAndOutlastsReloads() throws IOException {
    LiveConfig<Service> live = withFlags("workers: 1");
    write("app.yaml", "title: [");
    assertThatThrownBy(live::reload).isInstanceOf(ConfigException.class);
    live.replace(flags("workers: 2"));
    assertThat(live.get().title() + live.get().workers()).isEqualTo("a2");
    write("app.yaml", "title: b");
    live.reload();
    assertThat(live.get().title() + live.get().workers()).isEqualTo("b2");
    assertThat(live.errors()).isEmpty();
  }

  @Test
  void sameErrorsAreToldOnceUntilTheyAreMended() throws IOException {
    LiveConfig<Service> live = withFlags("");
    for (String text : List.of("workers: x\ntitle: a", "workers: x\ntitle: b")) {
      write("app.yaml", text);
      assertThatThrownBy(live::reload).isInstanceOf(ConfigException.class);
    }
    assertThat(refusals).hasSize(1);
    write("app.yaml", "title: a");
    live.reload();
    write("app.yaml", "workers: x\ntitle: a");
    assertThatThrownBy(live::reload).isInstanceOf(ConfigException.class);
    assertThat(refusals).hasSize(2);
  }

  @Test
  void unchangedFileIsNotParsedAgain() throws IOException {
    LiveConfig<Service> live =
        manual(Layers.builder().file(write("a.yaml", "title: a")).file(write("b.yaml", "")));
    Object text = ServiceBinder.origins(live.get()).title().source().spans().get(0).source();
    write("a.yaml", "title: a");
    write("b.yaml", "workers: 9");
    live.reload();
    assertThat(live.get().workers()).isEqualTo(9);
    assertThat(live.layers().root().get("title").origin().source().spans().get(0).source())
        .isSameAs(text);
  }

  @Test
  void listenersHearEventsInOrderWhateverOthersDo() throws IOException {
    LiveConfig<Service> live = withFlags("workers: 0");
    List<Integer> heard = new ArrayList<>();
    live.onChange(
        change -> {
          if (change.current().workers() == 1) {
            live.replace(flags("workers: 2"));
            throw new AssertionError("thrown on purpose");
          }
        });
    live.onChange(change -> heard.add(change.current().workers()));
    live.replace(flags("workers: 1"));
    assertThat(heard).containsExactly(1, 2);
  }

  @Test
  void closeEndsTheDaemonThread() throws Exception {
    LiveConfig<Service> live = watch(Layers.builder().file(write("app.yaml", "title: a")));
    CompletableFuture<Thread> watcher = new CompletableFuture<>();
    live.onChange(change -> watcher.complete(Thread.currentThread()));
    write("app.yaml", "title: b");
    assertThat(watcher.get().isDaemon()).isTrue();
    live.close();
    assertThat(watcher.get().isAlive()).isFalse();
    assertThat(live.get().title()).isEqualTo("b");
    assertThatIllegalStateException().isThrownBy(live::reload);
  }

  @Test
  void listenerMayClose() throws Exception {
    LiveConfig<Service> live = watch(Layers.builder().file(write("app.yaml", "title: a")));
    CompletableFuture<Thread> watcher = new CompletableFuture<>();
    List<Object> heardAfterClose = new ArrayList<>();
    live.onChange(
        change -> {
          live.close();
          watcher.complete(Thread.currentThread());
        });
    live.onChange(heardAfterClose::add);
    write("app.yaml", "title: b");
    watcher.get().join();
    assertThat(heardAfterClose).isEmpty();
  }
}
