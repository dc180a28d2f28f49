package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Limits;
import dev.lamina.LiveConfig;
import dev.lamina.Secret;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import dev.lamina.spi.LayerSource;
import dev.lamina.spi.LayerWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExtensionPointsTest extends InFolder {
  private static final SourceInfo ROW =
      new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, "row 1");

  /** Lines of a path and its text. "use" includes a file, and "crash" throws. */
  public static final class Lines implements FormatReader {
    @Override
    public Set<String> extensions() {
      return Set.of("lines", "yaml");
    }

    @Override
    public void read(SourceText file, LayerWriter out, Context context) throws IOException {
      for (MatchResult line :
          Pattern.compile("(?m)^(\\S+) (.*)$").matcher(file.text()).results().toList()) {
        if (line.group(1).equals("crash")) {
          throw new IOException("no good");
        } else if (line.group(1).equals("use")) {
          read(
              context.include(file, line.group(2)).orElse(new SourceText("none", "")),
              out,
              context);
        } else {
          out.property(line.group(1), new SourceInfo.FileSpan(file, line.start(1), line.end(1)))
              .text(line.group(2), new SourceInfo.FileSpan(file, line.start(2), line.end(2)));
        }
      }
    }
  }

  @Test
  void aReadersLayerIsAFullCitizen() throws IOException {
    write("sub/more.lines", "css site.css");
    Path file = write("app.lines", "title t\nplugins!prefer a,b\nuse sub/more.lines");
    write("app-prod.lines", "plugins!remove a");
    Service service =
        load(Layers.builder().file(write("base.yaml", "plugins: [x]")).file(file).profiles("prod"));
    assertThat(service.plugins()).containsExactly("b");
    assertThat(service.css()).contains(dir.resolve("sub/site.css"));
    assertThat(relative(ServiceBinder.origins(service).title())).isEqualTo("app.lines:1:7");
    assertThat(error(Layers.builder().file(write("bad.lines", "title t\nvault hunter22"))))
        .contains("bad.lines:2:7", "vault ******");
  }

  @Test
  void aHoconFileNamesTheModuleThatReadsIt() throws IOException {
    for (String name : List.of("app.conf", "app.HOCON")) {
      assertThat(error(Layers.builder().file(write(name, "title = t"))))
          .contains("unknown-format", "dev.lamina:lamina-hocon");
    }
  }

  @Test
  void aReaderOrSourceThatThrowsIsALocatedError() throws IOException {
    assertThat(error(Layers.builder().file(write("app.lines", "crash now"))))
        .contains("source-failed", "cannot read app.lines: no good");
    assertThat(
            error(
                Layers.builder()
                    .source(
                        layers -> {
                          layers.add("table");
                          throw new IOException("pg://u:hunter22@db is away");
                        })))
        .contains("cannot read table: pg://u:******@db is away");
    assertThat(error(Layers.builder().source(layers -> layers.add("table").text("no key", ROW))))
        .contains("a key must come next");
  }

  @Test
  void aWriterHoldsTheLimitsAndRefusesRepeats() {
    LayerSource deep =
        layers -> {
          LayerWriter out = layers.add("deep");
          while (true) {
            out.key("nest", ROW).beginMap(ROW);
          }
        };
    assertThat(error(Layers.builder().source(deep))).contains("withMaxDepth", "row 1");
    assertThat(error(Layers.builder().source(deep).limits(Limits.defaults().withMaxNodes(5))))
        .contains("withMaxNodes");
    assertThatThrownBy(
            () ->
                Layer.write(
                    "twice",
                    out -> {
                      out.key("a", ROW).bool(true, ROW);
                      out.key("a", ROW).unset(ROW);
                    }))
        .hasMessageContaining("is set twice");
  }

  @Test
  void aSourceGivesFilesAndEveryFormOfEntry() {
    Service service =
        load(
            Layers.builder()
                .source(
                    layers -> {
                      assertThat(layers.addFile("title", "unused", new byte[0])).isFalse();
                      layers.addFile(
                          "app.yaml",
                          "store/app.yaml",
                          "title: t".getBytes(StandardCharsets.UTF_8));
                      LayerWriter out = layers.add("store");
                      out.keyFile(
                          "db/password",
                          "store/db/password",
                          "p\n".getBytes(StandardCharsets.UTF_8));
                      out.relaxed(
                              "DB_POOL_SIZE",
                              new SourceInfo.Provenance(
                                  SourceInfo.Provenance.Kind.ENVIRONMENT, "DB_POOL_SIZE"))
                          .text("3", ROW);
                      out.key("plugins", ROW).beginList(ROW);
                      out.number("1.10", ROW);
                      out.end();
                      out.dialect(
                          (type, text) -> type == Integer.class ? text.replace("k", "000") : text);
                      out.key("workers", ROW).text("2k", ROW);
                    }));
    assertThat(service.toString())
        .contains("title=t", "workers=2000", "plugins=[1.10]", "poolSize=3");
    assertThat(service.db().password().map(Secret::reveal)).contains("p");
    assertThat(ServiceBinder.origins(service).title()).hasToString("store/app.yaml:1:8");
  }

  @Test
  void reloadFollowsWhatAFileIncludes() throws IOException {
    LayersBuilder sources = Layers.builder().file(write("app.lines", "title t\nuse more.lines"));
    try (LiveConfig<Service> live =
        LiveConfig.start(sources, ServiceBinder.binder(), Duration.ofDays(1))) {
      for (int workers = 1; workers < 3; workers++) {
        write("more.lines", "workers " + workers);
        live.reload();
        assertThat(live.get().workers()).isEqualTo(workers);
      }
    }
  }

  @Test
  void aHintReloadsAtOnceAndCloseEndsTheWatch() throws Exception {
    AtomicReference<String> workers = new AtomicReference<>("1");
    AtomicReference<Runnable> hints = new AtomicReference<>();
    LayerSource source =
        new LayerSource() {
          @Override
          public void read(Output layers) {
            layers.add("store").property("workers", ROW).text(workers.get(), ROW);
          }

          @Override
          public AutoCloseable watch(Runnable hint) {
            hints.set(hint);
            return () -> hints.set(null);
          }
        };
    BlockingQueue<String> news = new LinkedBlockingQueue<>();
    try (LiveConfig<Service> live =
        LiveConfig.start(
            Layers.builder().file(write("app.yaml", "title: t")).source(source),
            ServiceBinder.binder(),
            Duration.ofDays(1))) {
      live.onChange(change -> news.add(change.current().title() + change.current().workers()));
      live.onError(errors -> news.add(errors.get(0).code()));
      // This edit has not settled, so it plays no part.
      write("app.yaml", "title: [");
      for (String text : List.of("2", "many", "3")) {
        workers.set(text);
        hints.get().run();
        assertThat(news.poll(60, TimeUnit.SECONDS))
            .isEqualTo(text.equals("many") ? "invalid-value" : "t" + text);
      }
    }
    assertThat(hints.get()).isNull();
  }
}
