package dev.lamina.examples.site;

import dev.lamina.ConfigValue;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A project folder: finds its pages, and stacks the layers of each. */
final class Site {
  private static final Pattern PAGE = Pattern.compile("(?i).*\\.(qmd|md|rmd|ipynb|py|jl|r)");
  private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(py|jl|r)");

  private final Path root;
  private final Layer flags;
  private final Function<Path, Layer> reader;
  private final ConfigValue formatDefaults;

  /** Each folder's layers, lowest first, so that a shared file is parsed only once. */
  private final Map<Path, List<Layer>> folders = new HashMap<>();

  Site(Path root, Layer flags, Function<Path, Layer> reader) throws IOException {
    this.root = root;
    this.flags = flags;
    this.reader = reader;
    try (InputStream in = Site.class.getResourceAsStream("format-defaults.yml")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      this.formatDefaults = Layers.of(Layer.parse("format-defaults.yml", text, Format.YAML)).root();
    }
  }

  /** Every file that may be a page, in order. Reads the shared files on the way. */
  List<Path> scan() throws IOException {
    List<Path> pages = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root) && isHidden(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            folders.put(folder, readFolder(folder));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && PAGE.matcher(file.toString()).matches()) {
              pages.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Collections.sort(pages);
    return pages;
  }

  private static boolean isHidden(Path path) {
    return path.getFileName().toString().startsWith(".");
  }

  private List<Layer> readFolder(Path folder) {
    boolean top = folder.equals(root);
    List<Layer> layers = new ArrayList<>(folders.getOrDefault(folder.getParent(), List.of()));
    for (String name : top ? List.of("_quarto.yml", "_metadata.yml") : List.of("_metadata.yml")) {
      if (Files.exists(folder.resolve(name))) {
        layers.add(reader.apply(folder.resolve(name)));
      }
    }
    return layers;
  }

  /** The layers of a page for each of its formats. A script without front matter has none. */
  Map<String, Layers> formatsOf(Path page) {
    Layer frontMatter = reader.apply(page);
    if (SCRIPT.matcher(page.toString()).matches()
        && Layers.of(frontMatter).root().keys().isEmpty()) {
      return Map.of();
    }
    List<Layer> sources = new ArrayList<>(Objects.requireNonNull(folders.get(page.getParent())));
    sources.add(frontMatter);
    sources.add(flags);
    ConfigValue formats = Layers.of(sources.toArray(Layer[]::new)).root().get("format");
    Map<String, Layers> stacks = new LinkedHashMap<>();
    for (String format : names(formats)) {
      stacks.put(format, stack(sources, format, formats.get(format)));
    }
    return stacks;
  }

  private static List<String> names(ConfigValue formats) {
    return switch (formats.kind()) {
      case MISSING, NULL -> List.of("html");
      case MAP -> formats.keys();
      case LIST -> formats.items().stream().map(ConfigValue::asString).toList();
      default -> List.of(formats.asString());
    };
  }

  /** Each source gives its top-level keys, and then those under {@code format.<name>}. */
  private Layers stack(List<Layer> sources, String format, ConfigValue mergedOptions) {
    Layers stack = Layers.of(formatDefaults.get(format).asLayer());
    for (Layer source : sources) {
      stack = stack.with(source);
      ConfigValue options = Layers.of(source).root().get("format").get(format);
      if (options.kind() == ConfigValue.Kind.MAP && isPartOf(options, mergedOptions)) {
        stack = stack.with(options.asLayer());
      }
    }
    return stack;
  }

  /** A merged map's origin lists every part that no higher {@code !prefer} has discarded. */
  private static boolean isPartOf(ConfigValue part, ConfigValue merged) {
    return merged.exists()
        && merged.origin().source().spans().containsAll(part.origin().source().spans());
  }
}
