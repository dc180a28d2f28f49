package dev.lamina.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class paths whose Lamina lacks something, though the one beside the plugin here has it all. */
class VersionsTest {
  @TempDir Path folder;

  private String runWithBinder(String body) throws IOException {
    Build build = new Build(folder);
    build.mojo.schema = "AppBinder";
    build.mojo.base = List.of(build.file("a.yaml", ""));
    build.mojo.classPath = List.of(folder.resolve("classes").toString());
    build.file("Layers.java", "package dev.lamina; public interface Layers {}");
    build.file("AppBinder.java", "class AppBinder { public static Object binder() {" + body + "}}");
    String[] arguments = {
      "-proc:none",
      "-d",
      build.mojo.classPath.get(0),
      folder.resolve("Layers.java").toString(),
      folder.resolve("AppBinder.java").toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return build.run();
  }

  @Test
  void aBinderWithoutCheckPartialIsTooOld() throws IOException {
    assertThat(runWithBinder("return new Object();"))
        .contains("lamina-runtime is too old", "0.2.0", "<complete>true</complete>");
  }

  @Test
  void aBinderThatIsNewerThanItsRuntimeSaysSo() throws IOException {
    assertThat(runWithBinder("return dev.lamina.bind.Type.class;"))
        .contains("dev/lamina/bind/Type", "use the processor's version");
  }
}
