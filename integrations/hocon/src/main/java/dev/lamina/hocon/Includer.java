package dev.lamina.hocon;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import java.io.File;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Serves the includes of one file through Lamina, so that they are limited and watched. It has to
 * implement all four interfaces: Lightbend Config would itself fetch what belongs to a missing one.
 */
final class Includer
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderClasspath, ConfigIncluderURL {
  /** Lowest first. */
  private static final List<String> EXTENSIONS = List.of(".properties", ".json", ".conf");

  /** One letter before a colon is a drive. */
  private static final Pattern SCHEME = Pattern.compile("[\\x00- ]*[A-Za-z][A-Za-z0-9+.-]+:");

  private final Marks marks;
  private final Parsing parsing;
  private final FormatReader.Context files;

  /** The parser asks in the order of the text. */
  private final Iterator<FileSpan> statements;

  Includer(Marks marks, Parsing parsing, FormatReader.Context files) {
    this.marks = marks;
    this.parsing = parsing;
    this.files = files;
    this.statements = marks.includes.iterator();
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    return read(context, name, this::besideOrOnClassPath);
  }

  private List<SourceText> besideOrOnClassPath(String name) {
    List<SourceText> beside = files.include(marks.file, name).stream().toList();
    List<SourceText> resources = files.resources(marks.file, name);
    // A file hides the class path, whereas resources of one name merge.
    return resources.containsAll(beside) ? resources : beside;
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File file) {
    return read(context, file.getPath(), name -> files.file(Path.of(name)).stream().toList());
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String name) {
    return read(context, name, each -> files.resources(marks.file, "/" + each));
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw new ConfigException(HoconMessages.urlInclude(nextStatement()));
  }

  /** The finder gives the files of one name, highest first. */
  private ConfigObject read(
      ConfigIncludeContext context, String name, Function<String, List<SourceText>> finder) {
    FileSpan statement = nextStatement();
    if (SCHEME.matcher(name).lookingAt()) {
      throw new ConfigException(HoconMessages.urlInclude(statement));
    }
    boolean exact = name.endsWith(".hocon") || EXTENSIONS.stream().anyMatch(name::endsWith);
    ConfigObject all = ConfigFactory.empty().root();
    boolean any = false;
    for (String extension : exact ? List.of("") : EXTENSIONS) {
      List<SourceText> found = find(name + extension, finder, statement);
      any |= !found.isEmpty();
      for (int i = found.size() - 1; i >= 0; i--) {
        ConfigObject next = parsing.include(found.get(i), statement);
        all = all.isEmpty() ? next : next.withFallback(all);
      }
    }
    if (!any && !context.parseOptions().getAllowMissing()) {
      throw new ConfigException(HoconMessages.missingInclude(name, exact, statement));
    } else if (!any && !exact && exists(name, finder)) {
      parsing.warnings().add(HoconMessages.ignoredInclude(statement));
    }
    return all;
  }

  private static List<SourceText> find(
      String name, Function<String, List<SourceText>> finder, FileSpan statement) {
    try {
      return finder.apply(name);
    } catch (InvalidPathException e) {
      throw new ConfigException(HoconMessages.invalidInclude(statement));
    } catch (ConfigException e) {
      throw new ConfigException(
          e.diagnostics().stream()
              .map(fault -> HoconMessages.includedAt(fault, statement))
              .toList());
    }
  }

  private static boolean exists(String name, Function<String, List<SourceText>> finder) {
    try {
      // A name with no extension may be that of a package, which opens as a resource does.
      return name.matches(".*\\.\\w+") && !finder.apply(name).isEmpty();
    } catch (ConfigException folderOrUnreadable) {
      return false;
    }
  }

  private FileSpan nextStatement() {
    return statements.hasNext() ? statements.next() : marks.line(1);
  }
}
