package dev.lamina.hocon;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Has Lightbend Config parse one file, and through {@link Includer} all that it includes. */
final class Parsing implements Locator.Files {
  /** A few files that each include the next twice would never end. */
  private static final int MAX_INCLUDES = 1000;

  /** As in Lightbend Config. */
  private static final int MAX_NESTED_INCLUDES = 50;

  /** Files are numbered, since resources share names and a merged origin runs names together. */
  private static final Pattern ORIGIN = Pattern.compile("§(\\d{1,4})§(?:: (\\d{1,9}))?");

  private final FormatReader.Context context;
  private final List<Marks> files = new ArrayList<>();
  private final Map<Marks, List<Integer>> positions = new HashMap<>();
  private final List<FileSpan> chain = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  /** For each include that is being read, its offset and its file's number. */
  private final List<Integer> position = new ArrayList<>();

  private long values;

  Parsing(FormatReader.Context context) {
    this.context = context;
  }

  ConfigObject include(SourceText file, FileSpan statement) {
    chain.add(statement);
    for (int i = 0; i < chain.size(); i++) {
      if (chain.get(i).source().equals(file)) {
        throw new ConfigException(HoconMessages.includeCycle(chain.subList(i, chain.size())));
      }
    }
    if (files.size() > MAX_INCLUDES || chain.size() > MAX_NESTED_INCLUDES) {
      throw new ConfigException(
          HoconMessages.tooManyIncludes(MAX_INCLUDES, MAX_NESTED_INCLUDES, statement));
    }
    position.addAll(List.of(statement.start(), files.size()));
    ConfigObject parsed = parse(file);
    position.subList(position.size() - 2, position.size()).clear();
    chain.remove(chain.size() - 1);
    return parsed;
  }

  ConfigObject parse(SourceText file) {
    Marks marks = new Marks(file);
    checkLimits(marks);
    ConfigSyntax syntax =
        ConfigParseOptions.defaults().setSyntaxFromFilename(file.name()).getSyntax();
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(Objects.requireNonNullElse(syntax, ConfigSyntax.CONF))
            .setOriginDescription("§" + files.size() + "§")
            .setIncluder(new Includer(marks, this, context));
    files.add(marks);
    positions.put(marks, List.copyOf(position));
    warnings.addAll(Mistakes.warnings(marks));
    try {
      return ConfigFactory.parseString(marks.withLineFeeds, options).root();
    } catch (com.typesafe.config.ConfigException e) {
      throw new ConfigException(SyntaxMessages.reword(e, marks));
    } catch (IllegalArgumentException e) {
      // java.util.Properties refuses a bad escape in this way.
      throw new ConfigException(SyntaxMessages.badProperties(marks));
    } catch (StackOverflowError e) {
      throw new ConfigException(HoconMessages.tooDeep(context.maxDepth(), marks.line(1)));
    }
  }

  /** The layer's writer would, but only once Lightbend Config had built everything in memory. */
  private void checkLimits(Marks marks) {
    Deque<FileSpan> open = Mistakes.open(marks, context.maxDepth());
    if (open.size() > context.maxDepth()) {
      throw new ConfigException(HoconMessages.tooDeep(context.maxDepth(), open.getFirst()));
    }
    for (Marks.Mark mark : marks.all) {
      if (!mark.opens() && ++values > context.maxNodes()) {
        throw new ConfigException(HoconMessages.tooManyNodes(context.maxNodes(), mark.value()));
      }
    }
  }

  Set<Diagnostic> warnings() {
    return warnings;
  }

  Line start() {
    return new Line(files.get(0), 1);
  }

  /** The first line that an origin's description names. */
  Optional<Line> lineIn(String description) {
    Matcher named = ORIGIN.matcher(description);
    if (!named.find() || Integer.parseInt(named.group(1)) >= files.size()) {
      return Optional.empty();
    }
    int line = named.group(2) == null ? 1 : Integer.parseInt(named.group(2));
    return Optional.of(new Line(files.get(Integer.parseInt(named.group(1))), line));
  }

  @Override
  public Optional<Line> lineOf(ConfigOrigin origin) {
    return lineIn(origin.description());
  }

  @Override
  public SourceInfo describe(ConfigOrigin origin, List<String> path) {
    return start().span();
  }

  @Override
  public List<Integer> positionOf(Marks file) {
    return positions.getOrDefault(file, List.of());
  }
}
