package dev.lamina.hocon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.typesafe.config.ConfigUtil;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.Limits;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** Tests that read files of their own. */
abstract class InFolder {
  @TempDir Path folder;
  final Map<String, String> variables = new HashMap<>();
  Limits limits = Limits.defaults();

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  LayersBuilder builder() {
    return Layers.builder().environment(variables).limits(limits);
  }

  Layers read(String text) {
    return builder().file(write("app.conf", text)).build();
  }

  Service bind(String text) {
    return ServiceBinder.load(read(text));
  }

  Diagnostic error(String text) {
    ConfigException thrown = assertThrows(ConfigException.class, () -> bind(text));
    assertThat(thrown).hasNoCause();
    return thrown.diagnostics().get(0);
  }

  static String json(Layers layers) {
    return layers.root().toJson().replaceAll("\\s", "");
  }

  static String at(Layers layers, String path) {
    return at(layers.root().at(path).origin().source());
  }

  /** The file's own name, the line and the column. */
  static String at(SourceInfo place) {
    Location at = place.location().orElseThrow();
    return Path.of(at.file()).getFileName() + ":" + at.line() + ":" + at.column();
  }

  static String quoted(Path file) {
    return ConfigUtil.quoteString(file.toString());
  }
}
