package dev.lamina.examples.languageserver;

import static dev.lamina.annotations.Interpretation.PATH;

import dev.lamina.ConfigValue;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.EntryDefaults;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Key;
import dev.lamina.annotations.MergeWith;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The merge rules: lists replace, maps and sections merge at every depth, and the entry {@code _}
 * lies beneath the others.
 */
@ConfigSchema(lists = ConfigSchema.Lists.PREFER)
interface Settings {
  /** Where to look for parsers and queries. */
  @Key("searchPaths")
  @Interpret(PATH)
  List<Path> searchPaths();

  /** Whether a missing parser is installed when a file needs it. */
  @Key("autoInstall")
  default boolean autoInstall() {
    return true;
  }

  @EntryDefaults("_")
  Map<String, Language> languages();

  /** The servers to which embedded code is bridged. */
  @Key("languageServers")
  @EntryDefaults("_")
  Map<String, Server> languageServers();

  /** By language. */
  @Key("captureMappings")
  @EntryDefaults("_")
  Map<String, CaptureMappings> captureMappings();

  /** For each kind of query, the token type of each capture. */
  record CaptureMappings(
      Map<String, String> highlights,
      Map<String, String> locals,
      Map<String, String> injections,
      Map<String, String> folds) {}

  /** One language's parser and queries. A path is relative to the file that gives it. */
  interface Language {
    @Interpret(PATH)
    Optional<Path> parser();

    /**
     * The embedded languages whose code goes to their own servers. An empty map turns off those
     * that are inherited.
     */
    @MergeWith(BridgeMerger.class)
    Optional<Map<String, Bridge>> bridge();

    /** Where nothing gives a {@code bridge}, every language is bridged. */
    default boolean bridges(String embedded) {
      return bridge()
          .map(all -> all.containsKey(embedded) && all.get(embedded).enabled().orElse(true))
          .orElse(true);
    }

    List<Query> queries();

    /**
     * @deprecated use queries
     */
    @Deprecated
    @Interpret(PATH)
    List<Path> highlights();

    /**
     * @deprecated use queries
     */
    @Deprecated
    @Interpret(PATH)
    List<Path> locals();

    /**
     * @deprecated use queries
     */
    @Deprecated
    @Interpret(PATH)
    List<Path> injections();

    /** The files to load for one kind: those of {@code queries}, then those of its old list. */
    default List<Path> queryFiles(QueryKind kind) {
      List<Path> old =
          switch (kind) {
            case HIGHLIGHTS -> highlights();
            case LOCALS -> locals();
            case INJECTIONS -> injections();
          };
      return Stream.concat(
              queries().stream().filter(query -> query.kind() == kind).map(Query::path),
              old.stream())
          .toList();
    }

    record Bridge(Optional<Boolean> enabled) {}

    interface Query {
      @Interpret(PATH)
      Path path();

      /** By default the file's name decides. */
      default QueryKind kind() {
        return QueryKind.ofFile(path());
      }
    }
  }

  interface Server {
    /** The program and its arguments. */
    List<String> cmd();

    List<String> languages();

    @Key("workspaceType")
    default WorkspaceType workspaceType() {
      return WorkspaceType.GENERIC;
    }

    /** Passed to the server as it is. */
    @Key("initializationOptions")
    Optional<ConfigValue> initializationOptions();
  }

  enum WorkspaceType {
    CARGO,
    GENERIC
  }
}
