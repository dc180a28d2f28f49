package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludesTest extends InFolder {
  @Test
  void aNameWithoutExtensionMergesEverySyntaxAndEachValueKeepsItsFile() {
    write("sub/x.conf", "a = conf\ninclude \"y.conf\"");
    write("sub/y.conf", "d = ${a}-y");
    write("sub/x.json", "{\"a\": 1,\n \"b\": 2}");
    write("sub/x.properties", "# c=0\nb=3\nc.k : 4");
    Layers layers = read("in { include \"sub/x\" }\ninclude \"absent\"");
    assertThat(json(layers))
        .isEqualTo("{\"in\":{\"c\":{\"k\":\"4\"},\"b\":2,\"a\":\"conf\",\"d\":\"conf-y\"}}");
    assertThat(Stream.of("in.a", "in.b", "in.c.k", "in.d").map(path -> at(layers, path)))
        .containsExactly("x.conf:1:5", "x.json:2:7", "x.properties:3:7", "y.conf:1:5");
  }

  @Test
  void filesAndResources() throws IOException {
    Path other = write("elsewhere/o.conf", "file = 1");
    write("one/lib/r.conf", "first = 1\ninclude \"s\"");
    write("one/lib/s.conf", "sibling = 1\ninclude file(" + quoted(other) + ")");
    write("two/lib/r.conf", "first = 2\nsecond = 2");
    URL[] path = {folder.resolve("one").toUri().toURL(), folder.resolve("two").toUri().toURL()};
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(path, before)) {
      write("one/top.conf", "include required(classpath(\"lib/s.conf\"))");
      assertThat(json(builder().classpath("top.conf", loader).build()))
          .isEqualTo("{\"sibling\":1,\"file\":1}");
      Thread.currentThread().setContextClassLoader(loader);
      for (String target :
          List.of("classpath(\"lib/r\")", "classpath(\"/lib/r.conf\")", "\"lib/r\"")) {
        assertThat(json(read("include required(" + target + ")")))
            .isEqualTo("{\"second\":2,\"first\":1,\"sibling\":1,\"file\":1}");
      }
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aResourceIncludesEveryResourceBesideItAndAFileHidesThem() throws IOException {
    write("one/lib/top.conf", "include \"r\"\ninclude \"root\"\ninclude \"sub\"");
    write("one/lib/r.conf", "a = 1");
    write("two/lib/r.conf", "a = 2, b = 2");
    write("one/lib/sub/unused.conf", "no = 1");
    write("one/root.conf", "no = 1");
    write("lib/r.conf", "c = 3");
    URL[] path = {folder.resolve("one").toUri().toURL(), folder.resolve("two").toUri().toURL()};
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(path, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      Layers layers = builder().classpath("lib/top.conf").build();
      assertThat(json(layers)).isEqualTo("{\"b\":2,\"a\":1}");
      assertThat(layers.warnings()).isEmpty();
      assertThat(json(read("include \"lib/r\""))).isEqualTo("{\"c\":3}");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void fileStartsFromTheWorkingFolder() {
    write("beside.conf", "a = 1");
    assertThat(json(read("include file(\"beside.conf\")"))).isEqualTo("{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"no\"", "\"no.conf\"", "file(\"no\")", "classpath(\"no\")"})
  void aRequiredIncludeMustExist(String target) {
    Diagnostic error = error("include \"optional\"\n  include required(" + target + ")");
    assertThat(error.code()).isEqualTo("file-not-found");
    assertThat(at(error.source())).isEqualTo("app.conf:2:3");
  }

  @Test
  void aFileThatHoconWouldSkipDrawsAWarning() {
    write("base.yaml", "a: 1");
    assertThat(read("include \"base.yaml\"").warnings())
        .singleElement()
        .asString()
        .contains("is not included");
  }

  @Test
  void aCycleIsShownHoweverItsPathsAreSpelled() {
    write("sub/b.conf", "\ninclude \"../sub/../app.conf\"");
    Diagnostic error = error("include \"./sub/b\"");
    assertThat(error.message())
        .matches("the includes form a cycle: .*app.conf -> .*b.conf -> .*app.conf");
    assertThat(at(error.source())).isEqualTo("b.conf:2:1");
  }

  @Test
  void oneFileMayBeIncludedTwice() {
    write("b.conf", "v = ${k}");
    assertThat(json(read("x { k = 1, include \"b\" }\ny { k = 2, include \"b\" }")))
        .isEqualTo("{\"x\":{\"k\":1,\"v\":1},\"y\":{\"k\":2,\"v\":2}}");
  }

  @Test
  void anErrorNamesTheIncludedFile() {
    write("b.conf", "a = 1\nb = @");
    write("c.properties", "a=1\nb=\\u12");
    assertThat(at(error("include \"b\"").source())).isEqualTo("b.conf:2:5");
    assertThat(at(error("include \"c\"").source())).isEqualTo("c.properties:2:3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "url(\"http://HOST/a.conf\")", "required(url(\"http://HOST/a.conf\"))",
            "\"http://HOST/a.conf\"",
        "required(\"HTTP://HOST/a\")", "\" http://HOST/a.conf\"", "\"url:http://HOST/a.conf\"",
        "\"\\u0068ttp://HOST/a.conf\"", "\"\"\"http://HOST/a.conf\"\"\"",
            "\"jar:http://HOST/a.jar!/a.conf\"",
        "\"ftp://HOST/a.conf\"", "\"file://HOST/a.conf\"", "url(\"other://me:hunter2@HOST/a\")",
        "\n url( \"https://me:hunter2@HOST/a\" )", "file(\"http://HOST/a.conf\")",
            "classpath(\"http://HOST/a.conf\")"
      })
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aUrlIsRefusedAndNeverFetched(String target) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      String include = "include " + target.replace("HOST", "127.0.0.1:" + server.getLocalPort());
      write("b.conf", "list = [{ " + include + " }]");
      for (String text : List.of(include, "include \"b\"")) {
        assertThat(error(text).render())
            .contains("a URL cannot be included")
            .doesNotContain("hunter2");
      }
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void reloadFollowsIncludesAlsoThoseThatAppear() throws InterruptedException {
    write("b.conf", "port = 1");
    Path app =
        write("app.conf", "include \"b\"\ninclude file(" + quoted(folder.resolve("late")) + ")");
    BlockingQueue<Object> changes = new LinkedBlockingQueue<>();
    try (LiveConfig<Service> live =
        LiveConfig.start(builder().file(app), ServiceBinder.binder(), Duration.ofMillis(20))) {
      live.onChange(changes::add);
      write("b.conf", "port = 2");
      assertThat(changes.poll(60, TimeUnit.SECONDS)).isNotNull();
      assertThat(live.get().port()).contains(2);
      write("late.json", "{\"port\": 3}");
      assertThat(changes.poll(60, TimeUnit.SECONDS)).isNotNull();
      assertThat(live.get().port()).contains(3);
      write("b.conf", "port = {");
      assertThatThrownBy(live::reload).hasMessageContaining("b.conf:1:8");
      assertThat(live.get().port()).contains(3);
    }
  }
}
