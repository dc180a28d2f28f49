package dev.lamina.tests.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lamina.LayersBuilder;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder of its own. */
abstract class InFolder {
  @TempDir Path dir;

  Path write(String name, String text) throws IOException {
    Path file = dir.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Updates the folder "mount" in the steps that the kubelet takes. */
  Path publish(int generation, Map<String, String> files) throws IOException {
    Path mount = dir.resolve("mount");
    String name = "..2026_01_01_" + generation;
    for (Map.Entry<String, String> file : files.entrySet()) {
      write("mount/" + name + "/" + file.getKey(), file.getValue());
    }
    Path data = mount.resolve("..data");
    Path old = Files.exists(data) ? data.toRealPath() : null;
    Path link = Files.createSymbolicLink(mount.resolve("..data_tmp"), Path.of(name));
    Files.move(link, data, StandardCopyOption.ATOMIC_MOVE);
    for (String key : files.keySet()) {
      if (!Files.isSymbolicLink(mount.resolve(key))) {
        Files.createSymbolicLink(mount.resolve(key), Path.of("..data", key));
      }
    }
    if (old != null) {
      try (Stream<Path> stale = Files.walk(old)) {
        for (Path path : stale.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return mount;
  }

  static Service load(LayersBuilder sources) {
    return ServiceBinder.load(sources.build());
  }

  static List<Diagnostic> errors(LayersBuilder sources) {
    return assertThrows(ConfigException.class, () -> load(sources)).diagnostics();
  }

  /** The only error, as rendered, with paths relative to the folder. */
  String error(LayersBuilder sources) {
    List<Diagnostic> errors = errors(sources);
    assertThat(errors).hasSize(1);
    return relative(errors.get(0));
  }

  String relative(Object text) {
    return text.toString().replace('\\', '/').replace(dir.toString().replace('\\', '/') + "/", "");
  }
}
