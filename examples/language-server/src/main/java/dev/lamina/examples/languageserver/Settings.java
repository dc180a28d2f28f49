package dev.lamina.examples.languageserver;

import static dev.lamina.annotations.Interpretation.PATH;

import dev.lamina.ConfigValue;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Key;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** All the merge rules: lists replace, and maps and sections merge at every depth. */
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

  Map<String, Language> languages();

  /** The servers to which embedded code is bridged. */
  @Key("languageServers")
  Map<String, Server> languageServers();

  /** By language and kind of query, the token type for each capture. */
  @Key("captureMappings")
  Map<String, Map<QueryKind, Map<String, String>>> captureMappings();

  /** One language's parser and queries. A path is relative to the file that gives it. */
  interface Language {
    @Interpret(PATH)
    Optional<Path> parser();

    /** The embedded languages whose code goes to their own servers. */
    Map<String, Bridge> bridge();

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

    record Bridge(@Default("true") boolean enabled) {}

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
