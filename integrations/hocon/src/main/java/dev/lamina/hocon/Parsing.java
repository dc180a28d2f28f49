package dev.lamina.hocon;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import dev.lamina.diagnostic.ConfigException;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.hocon.Outline.Include;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has Lightbend Config parse one file, and through {@link Includer} all that it includes. */
final class Parsing {
  /** A few files that each include the next twice would never end. */
  private static final int MAX_INCLUDES = 1000;

  /** As in Lightbend Config. */
  private static final int MAX_NESTED_INCLUDES = 50;

  private static final Pattern ORIGIN = Pattern.compile("file (\\d+): (\\d+)");

  private final FormatReader.Context context;
  private final Budget budget;
  private final List<Outline> outlines = new ArrayList<>();
  private final List<Include> chain = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  Parsing(FormatReader.Context context) {
    this.context = context;
    this.budget = new Budget(context);
  }

  ConfigObject parse(SourceText file) {
    return parse(Outliner.outline(file, List.of(), 1, budget), ConfigSyntax.CONF);
  }

  ConfigObject include(SourceText file, Include statement) {
    chain.add(statement);
    for (int i = 0; i < chain.size(); i++) {
      if (chain.get(i).place().source().equals(file)) {
        throw new ConfigException(HoconMessages.includeCycle(chain.subList(i, chain.size())));
      }
    }
    if (outlines.size() > MAX_INCLUDES || chain.size() > MAX_NESTED_INCLUDES) {
      throw new ConfigException(
          HoconMessages.tooManyIncludes(MAX_INCLUDES, MAX_NESTED_INCLUDES, statement.place()));
    }
    ConfigSyntax syntax =
        Objects.requireNonNullElse(
            ConfigParseOptions.defaults().setSyntaxFromFilename(file.name()).getSyntax(),
            ConfigSyntax.CONF);
    Outline outline =
        syntax == ConfigSyntax.PROPERTIES
            ? PropertiesOutliner.outline(file, statement.depth(), budget)
            : Outliner.outline(file, statement.path(), statement.depth(), budget);
    statement.files().add(outline.root);
    ConfigObject parsed = parse(outline, syntax);
    chain.remove(chain.size() - 1);
    return parsed;
  }

  private ConfigObject parse(Outline outline, ConfigSyntax syntax) {
    // Files are numbered, since resources share names and a merged origin runs names together.
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(syntax)
            .setOriginDescription("file " + outlines.size())
            .setIncluder(new Includer(outline, this, context));
    outlines.add(outline);
    warnings.addAll(outline.warnings);
    try {
      return ConfigFactory.parseString(withLineFeeds(outline.file), options).root();
    } catch (com.typesafe.config.ConfigException e) {
      throw new ConfigException(SyntaxMessages.reword(e, outline));
    } catch (IllegalArgumentException e) {
      // java.util.Properties refuses a bad escape in this way.
      throw new ConfigException(SyntaxMessages.badProperties(outline));
    }
  }

  /** To Lightbend Config a lone CR is a space, so a comment would swallow the rest of the file. */
  static String withLineFeeds(SourceText file) {
    return file.text().replaceAll("\r(?!\n)", "\n");
  }

  /** The outermost file's outline comes first. */
  List<Outline> outlines() {
    return outlines;
  }

  Set<Diagnostic> warnings() {
    return warnings;
  }

  /** The line that an origin names. */
  Optional<FileSpan> lineOf(@Nullable ConfigOrigin origin) {
    Matcher named = ORIGIN.matcher(origin == null ? "" : origin.description());
    return named.find()
        ? Optional.of(
            outlines.get(Integer.parseInt(named.group(1))).line(Integer.parseInt(named.group(2))))
        : Optional.empty();
  }
}
