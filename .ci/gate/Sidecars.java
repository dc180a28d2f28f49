import dev.lamina.ConfigValue;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.SourceMaps;
import dev.lamina.source.Location;
import dev.lamina.source.SourceInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Works on the project in the working directory. {@code write} converts its originals, and {@code
 * read} prints where each part of each page came from, or fails if a sidecar is not used.
 */
final class Sidecars {
  private static final SourceMaps MAPS = SourceMaps.of(Path.of(""));

  public static void main(String[] args) throws IOException {
    List<Path> originals;
    try (Stream<Path> files = Files.list(Path.of("posts"))) {
      originals = files.filter(file -> !file.toString().endsWith(".qmd")).sorted().toList();
    }
    require(!originals.isEmpty(), "there is nothing to convert");
    originals.forEach(args[0].equals("write") ? MAPS::convert : Sidecars::print);
  }

  private static void print(Path original) {
    Path qmd = Path.of(original.toString().replaceFirst("\\.\\w+$", ".qmd"));
    SourceMaps.Page page = MAPS.read(qmd);
    require(page.warnings().isEmpty(), qmd + " opens with " + page.warnings());
    require(
        page.source().spans().stream()
            .anyMatch(span -> Path.of(span.source().name()).endsWith(original)),
        qmd + " does not lead to " + original);

    String text = page.text();
    for (int at = 0, bytes = 0; at < text.length(); ) {
      int end = text.offsetByCodePoints(at, 1);
      int endBytes = bytes + text.substring(at, end).getBytes(StandardCharsets.UTF_8).length;
      print(qmd + " char " + at, page.source().slice(at, end));
      print(qmd + " byte " + bytes, page.sourceOfBytes(bytes, endBytes));
      at = end;
      bytes = endBytes;
    }

    // A layer finds its sidecar by itself, which is another route.
    Layers layers = Layers.of(Layer.file(qmd));
    require(layers.warnings().isEmpty(), qmd + " loads with " + layers.warnings());
    ConfigValue root = layers.root();
    require(!root.keys().isEmpty(), qmd + " has no front matter");
    root.keys().forEach(key -> print(qmd + " key " + key, root.get(key).origin().source()));
  }

  /** Prints fields and no {@code toString}, whose wording is not what is checked here. */
  private static void print(String what, SourceInfo source) {
    StringBuilder line = new StringBuilder(what + " is from");
    for (SourceInfo.Span span : source.spans()) {
      Location at = span.location().orElseThrow();
      line.append(" " + at.file() + ":" + at.line() + ":" + at.column());
      line.append(" (" + span.start() + " to " + span.end() + ")");
      at.cell().ifPresent(c -> line.append(" cell " + c.index() + " " + c.type() + " " + c.id()));
    }
    System.out.println(line);
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      System.err.println(fault);
      System.exit(1);
    }
  }
}
