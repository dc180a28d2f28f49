package dev.lamina.hocon;

import com.typesafe.config.ConfigOrigin;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.hocon.Definitions.Reference;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can go wrong with includes, substitutions and limits. No message repeats a value. */
final class HoconMessages {
  private static final int MAX_ERRORS = 100;
  private static final Pattern SUBSTITUTION = Pattern.compile("to a value: (\\$\\{[\\w.-]+})");

  private HoconMessages() {}

  /** Rewords a failure to resolve. The suspects are substitutions that lead nowhere. */
  static List<Diagnostic> unresolved(
      com.typesafe.config.ConfigException failure, SourceInfo line, List<Reference> suspects) {
    String words = Objects.toString(failure.getMessage(), "");
    if (failure instanceof com.typesafe.config.ConfigException.WrongType) {
      return List.of(SyntaxMessages.mixedConcatenation(line));
    } else if (!(failure instanceof com.typesafe.config.ConfigException.UnresolvedSubstitution)) {
      return List.of(
          Diagnostic.error(
              "unresolved-placeholder", "the substitutions here cannot be resolved", line));
    } else if (words.contains(" was part of a cycle")) {
      return List.of(
          Diagnostic.error("cyclic-placeholder", "a substitution here depends on itself", line)
              .withDetail("a key may refer to itself only after this file has given it a value")
              .withDetail("to add to a list of a lower layer, write key += item"));
    } else if (suspects.isEmpty()) {
      Matcher named = SUBSTITUTION.matcher(words);
      return List.of(notSet(named.find() ? named.group(1) : "a substitution here", line));
    }
    return suspects.stream()
        .limit(MAX_ERRORS)
        .map(reference -> notSet("${" + visible(reference.name()) + "}", reference.place()))
        .distinct()
        .toList();
  }

  private static Diagnostic notSet(String substitution, SourceInfo place) {
    return Diagnostic.error(
            "unresolved-placeholder",
            substitution + " is neither a key of this file nor a variable",
            place)
        .withDetail("write ${?name} if it may be absent")
        .withDetail(
            "for a key of another layer, or a system property, put it in quotes and turn on placeholders()");
  }

  static Diagnostic twoReadings(Reference one, Reference other) {
    return Diagnostic.error(
            "ambiguous-placeholder",
            "two substitutions of one path stand for different variables",
            one.place())
        .withRelated("the other is here", other.place())
        .withDetail("rename one of the variables");
  }

  static Diagnostic urlInclude(SourceInfo place) {
    return Diagnostic.error("invalid-extends", "a URL cannot be included", place)
        .withDetail("include a file by its path, or a resource by classpath(...)");
  }

  static Diagnostic invalidInclude(SourceInfo place) {
    return Diagnostic.error("invalid-extends", "this include names no valid path", place);
  }

  static Diagnostic missingInclude(String name, boolean exact, SourceInfo place) {
    Diagnostic missing =
        Diagnostic.error(
            "file-not-found", "the required include " + visible(name) + " does not exist", place);
    return exact
        ? missing
        : missing.withDetail("looked for it with .conf, .json and .properties added");
  }

  static Diagnostic ignoredInclude(SourceInfo place) {
    return Diagnostic.warning(
            "unknown-format", "this file exists, but is not included because of its name", place)
        .withDetail("end its name in .conf, .json or .properties, or add it as a layer");
  }

  static Diagnostic includedAt(Diagnostic fault, SourceInfo place) {
    return fault.withRelated("included here", place);
  }

  static Diagnostic includeCycle(List<FileSpan> cycle) {
    String files =
        Stream.concat(cycle.stream(), Stream.of(cycle.get(0)))
            .map(include -> visible(include.source().name()))
            .collect(Collectors.joining(" -> "));
    return Diagnostic.error(
        "invalid-extends", "the includes form a cycle: " + files, cycle.get(cycle.size() - 1));
  }

  static Diagnostic tooManyIncludes(int inAll, int nested, SourceInfo place) {
    return Diagnostic.error(
        "limit-exceeded",
        "there are more than " + inAll + " includes, or more than " + nested + " within each other",
        place);
  }

  static Diagnostic tooDeep(int limit, SourceInfo place) {
    return exceeded("the nesting depth is more than " + limit, "withMaxDepth", place);
  }

  static Diagnostic tooManyNodes(int limit, SourceInfo place) {
    return exceeded(
        "there are more than " + limit + " nodes, counting what includes and substitutions repeat",
        "withMaxNodes",
        place);
  }

  static Diagnostic tooLong(String what, long limit, SourceInfo place) {
    return exceeded(
        "substitutions make " + what + " longer than " + limit + " characters",
        "withMaxPlaceholderChars",
        place);
  }

  private static Diagnostic exceeded(String message, String setter, SourceInfo place) {
    return Diagnostic.error("limit-exceeded", message, place)
        .withDetail("the app can raise this limit with Limits." + setter);
  }

  static Diagnostic chainTooLong(String file) {
    return Diagnostic.error(
            "limit-exceeded",
            "too many substitutions depend on each other in a row",
            new Provenance(Provenance.Kind.FILE, file))
        .withDetail("each += is one; write a long list in brackets");
  }

  static Diagnostic falseQuotes(SourceInfo value) {
    return Diagnostic.warning(
            "suspicious-character", "the quotes around this value are part of it", value)
        .withDetail("HOCON knows only straight double quotes");
  }

  /** What is cut off may be the end of a password. */
  static Diagnostic cutByComment(FileSpan comment) {
    return Diagnostic.warning("syntax", "a comment starts here, and ends the value", comment)
        .withDetail("put the value in double quotes, or a space before the comment")
        .withSecrets(List.of(comment.slice(1, comment.length())));
  }

  /** An origin in its own words, less a URL's credentials and query. */
  static SourceInfo described(@Nullable ConfigOrigin origin) {
    String words = origin == null ? "Config" : origin.description();
    return new Provenance(
        Provenance.Kind.CODE, visible(words.replaceAll("(?<=//)[^/\\s]*@|\\?\\S*[^\\s:]", "")));
  }

  private static String visible(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}
