package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.LiveConfig;
import dev.lamina.spi.LayerSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** How a LiveConfig treats a source of the app's own. */
class LiveSourceTest extends InFolder {
  private final BlockingQueue<String> news = new LinkedBlockingQueue<>();
  private final AtomicInteger reads = new AtomicInteger();
  private volatile String text = "workers: 1";
  private volatile boolean away;
  private volatile Runnable hint = () -> {};

  private final LayerSource store =
      new LayerSource() {
        @Override
        public void read(Output layers) throws IOException {
          reads.incrementAndGet();
          readKnown(layers);
        }

        @Override
        public void readKnown(Output layers) throws IOException {
          if (away) {
            throw new IOException("away");
          }
          layers.addFile("store.yaml", "store.yaml", text.getBytes(StandardCharsets.UTF_8));
        }

        @Override
        public AutoCloseable watch(Runnable given) {
          hint = given;
          return () -> {};
        }
      };

  private LiveConfig<Service> start(LayersBuilder sources, Duration interval) {
    LiveConfig<Service> live =
        LiveConfig.start(sources.source(store), ServiceBinder.binder(), interval);
    live.onChange(change -> news.add(change.current().title() + change.current().workers()));
    live.onError(errors -> news.add(errors.get(0).code()));
    return live;
  }

  private static LayersBuilder titled() {
    return Layers.builder().text("given", "title: t", Format.YAML);
  }

  @Test
  void onlyStartAndReloadAskAfreshAndNoIntervalStarvesAHint() throws InterruptedException {
    try (LiveConfig<Service> live = start(titled(), Duration.ofNanos(1))) {
      text = "workers: 2";
      hint.run();
      assertThat(news.poll(60, TimeUnit.SECONDS)).isEqualTo("t2");
      assertThat(reads).hasValue(1);
      live.reload();
      assertThat(reads).hasValue(2);
    }
  }

  @Test
  void replaceWorksWhileTheSourceIsAway() {
    try (LiveConfig<Service> live = start(titled(), Duration.ofDays(1))) {
      away = true;
      assertThatThrownBy(live::reload).hasMessageContaining("away");
      live.replace(Layer.parse("given", "title: u", Format.YAML));
      assertThat(news).containsExactly("source-failed", "u1");
      assertThat(live.errors()).isNotEmpty();
    }
  }

  @Test
  void anEditThatMetAFailedSourceIsTriedAgainWithoutAHint() throws Exception {
    Path file = write("app.yaml", "title: t");
    try (LiveConfig<Service> live = start(Layers.builder().file(file), Duration.ofMillis(10))) {
      away = true;
      Files.move(write("next.yaml", "title: u"), file, StandardCopyOption.ATOMIC_MOVE);
      assertThat(news.poll(60, TimeUnit.SECONDS)).isEqualTo("source-failed");
      away = false;
      assertThat(news.poll(60, TimeUnit.SECONDS)).isEqualTo("u1");
      assertThat(live.errors()).isEmpty();
    }
  }
}
