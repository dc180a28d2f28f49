package dev.lamina.tests.schema;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.faults;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Prefer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The environment, arguments and properties, whose keys the schema splits. */
class FlatSourcesTest {
  @ConfigSchema
  interface App {
    Db db();

    @Prefer
    List<String> hosts();

    List<String> tags();

    @Prefer
    List<Server> servers();

    Map<String, Queue> queues();

    Map<String, String> level();

    default boolean verbose() {
      return false;
    }

    Optional<String> title();

    Optional<String> dbName();
  }

  interface Db {
    default int poolSize() {
      return 1;
    }

    Optional<String> name();
  }

  record Server(@Default("h") String host, @Default("1") int port) {}

  record Queue(@Default("1") int size, @Default("1") int maxSize) {}

  private static final Binder<App> APP = FlatSourcesTest_AppBinder.binder();
  private static final String THREE_SERVERS = "servers: [{host: a}, {host: b}, {host: c}]";

  private static App load(String lower, Layer higher) {
    return APP.load(yaml(lower).with(higher));
  }

  @Test
  void oneConfigurationInEveryFormatBindsToEqualObjects() {
    App expected =
        APP.load(
            yaml(
                """
        db: {pool-size: 5}
        hosts: [x, y]
        servers: [{host: a, port: 2}, {host: b}]
        queues: {jobs: {size: 3}}
        verbose: true
        title: 1.10
        """));
    String[] variables = {
      "APP_DB_POOL_SIZE",
      "5",
      "APP_HOSTS",
      "x, y",
      "APP_SERVERS_0_HOST",
      "a",
      "APP_SERVERS_0_PORT",
      "2",
      "APP_SERVERS_1_HOST",
      "b",
      "APP_QUEUES_JOBS_SIZE",
      "3",
      "APP_VERBOSE",
      "on",
      "APP_TITLE",
      "1.10"
    };
    List<Layer> equivalents =
        List.of(
            Layer.parse(
                "a.toml",
                """
            hosts = ["x", "y"]
            verbose = true
            title = 1.10
            db.pool_size = 5
            queues.jobs.size = 3
            [[servers]]
            host = "a"
            port = 2
            [[servers]]
            host = "b"
            """,
                Format.TOML),
            Layer.parse(
                "a.json",
                """
            {"db": {"poolSize": 5}, "hosts": ["x", "y"], "verbose": true, "title": 1.10,
             "servers": [{"host": "a", "port": 2}, {"host": "b"}], "queues": {"jobs": {"size": 3}}}
            """,
                Format.JSON),
            properties(
                """
            db.pool-size=5
            hosts=x,y
            servers[1].host=b
            servers[0].host=a
            servers[0].port=2
            queues.jobs.size=3
            verbose=yes
            title=1.10
            """),
            Layer.parse(
                ".env",
                """
            DB_POOL_SIZE=5
            HOSTS_0=x
            HOSTS_1=y
            SERVERS__0__HOST=a
            SERVERS_0_PORT=2
            SERVERS_1_HOST=b
            QUEUES_JOBS_SIZE=3
            VERBOSE=true
            TITLE="1.10"
            """,
                Format.ENV),
            env(variables),
            Layer.args(
                "--db.pool-size",
                "5",
                "--hosts=x",
                "--hosts",
                "y",
                "--servers[0].host=a",
                "--servers.0.port=2",
                "--servers[1].host=b",
                "--queues.jobs.size=3",
                "--verbose",
                "file",
                "--title=1.10"));
    for (Layer layer : equivalents) {
      assertThat(APP.check(Layers.of(layer))).as(layer.name()).isEmpty();
      assertThat(APP.load(Layers.of(layer))).as(layer.name()).isEqualTo(expected);
    }
  }

  @Test
  void listsFollowTheirPolicyUnlessTheValueIsTagged() {
    assertThat(load("hosts: [a]", env("APP_HOSTS", "x,y")).hosts()).containsExactly("x", "y");
    assertThat(load("hosts: [a]", env("APP_HOSTS", "!concat x\\,y")).hosts())
        .containsExactly("a", "x,y");
    assertThat(load("tags: [a]", env("APP_TAGS", "x")).tags()).containsExactly("a", "x");
    assertThat(load("tags: [a]", Layer.args("--tags=!prefer x", "--tags=y")).tags())
        .containsExactly("x", "y");
    assertThat(load("tags: [a]", properties("tags!prefer[0]=x")).tags()).containsExactly("x");
    assertThat(load("{}", env("APP_TITLE", "!prefer x")).title()).contains("!prefer x");
  }

  @Test
  void settingOneFieldOfAnItemKeepsTheOtherItems() {
    assertThat(load(THREE_SERVERS, env("APP_SERVERS_1_PORT", "9")).servers())
        .containsExactly(new Server("a", 1), new Server("b", 9), new Server("c", 1));
    assertThat(load(THREE_SERVERS, env("APP_SERVERS_0_PORT", "9")).servers())
        .hasSize(3)
        .startsWith(new Server("a", 9));
    assertThat(load(THREE_SERVERS, Layer.args("--servers[3].host=d")).servers()).hasSize(4);
    assertThat(faults(APP, yaml(THREE_SERVERS).with(env("APP_SERVERS_7_PORT", "9"))))
        .containsExactly("invalid-index at environment variable APP_SERVERS_7_PORT");
  }

  @Test
  void aMapKeyMatchesALowerOneLooselyOrIsLowerCased() {
    assertThat(
            load(
                    "queues: {my-Q: {size: 2}}",
                    env("APP_QUEUES_MY_Q_MAX_SIZE", "9", "APP_QUEUES_NEW_ONE_SIZE", "4"))
                .queues())
        .isEqualTo(Map.of("my-Q", new Queue(2, 9), "new_one", new Queue(4, 1)));
  }

  @Test
  void aNameThatCouldMeanTwoKeysIsAnError() {
    assertThat(fault(APP, Layers.of(env("APP_DB_NAME", "x"))).message())
        .isEqualTo("APP_DB_NAME could mean db.name or db-name");
    assertThat(fault(APP, Layers.of(env("APP_QUEUES_A_MAX_SIZE", "1"))).code())
        .isEqualTo("ambiguous-key");
    App app =
        load("{}", env("APP_DB__NAME", "x", "APP_DBNAME", "", "APP_QUEUES__A__MAX_SIZE", "2"));
    assertThat(app.db().name()).contains("x");
    assertThat(app.dbName()).contains("");
    assertThat(app.queues()).isEqualTo(Map.of("a", new Queue(1, 2)));
  }

  @Test
  void errorsSpellTheKeyAsItsSourceDoes() {
    assertThat(fault(APP, Layers.of(env("APP_DB_POOL_SIZE", "x"))).message())
        .startsWith("APP_DB_POOL_SIZE must be");
    assertThat(fault(APP, Layers.of(Layer.args("--db.pool-size=x"))).message())
        .startsWith("--db.pool-size must be");
    assertThat(fault(APP, Layers.of(Layer.args("--db.pool-sise=1"))).render())
        .contains("error[", "did you mean --db.pool-size?");
    assertThat(fault(APP, Layers.of(env("APP_QUEUES_A_SIZ", "1"))).render())
        .contains("warning[", "did you mean APP_QUEUES_A_SIZE?");
  }

  @Test
  void anUnknownVariableBringsNothingIntoBeing() {
    assertThat(load("{}", env("APP_QUEUES_A_NOPE", "1")).queues()).isEmpty();
  }

  @Test
  void argumentsEndAtADoubleDashAndOnlyBooleansGoWithoutAValue() {
    assertThat(
            load("{}", Layer.args("run", "--db.pool-size", "-5", "-x", "--", "--title=no"))
                .toString())
        .contains("poolSize=-5", "title=Optional.empty");
    assertThat(load("verbose: true", Layer.args("--verbose=false")).verbose()).isFalse();
    assertThat(fault(APP, Layers.of(Layer.args("--title", "--verbose"))).message())
        .isEqualTo("--title must be text, found no value after it");
    assertThat(fault(APP, Layers.of(Layer.args("--title=a", "--title=b"))).code())
        .isEqualTo("duplicate-key");
  }

  @Test
  void underAMapOfScalarsTheRestOfAPropertyIsTheKey() {
    Layer layer =
        properties("level.org=a\nlevel.org.acme=b\nlevel[x.y]=c\ntags[10]=z\ntags[2]=y\ntags[0]=x");
    assertThat(load("{}", layer).level())
        .isEqualTo(Map.of("org", "a", "org.acme", "b", "x.y", "c"));
    assertThat(json(Layers.of(layer).root()))
        .isEqualTo("{'level':{'org':'a','org.acme':'b','x.y':'c'},'tags':['x','y','z']}");
  }

  @Test
  void withoutASchemaOnlyADoubleUnderscoreSeparates() {
    Layers layers =
        yaml("db: {pool-size: 1}\nlist: [a, b]")
            .with(env("APP_DB__POOL_SIZE", "5", "APP_A_B", "c", "APP_LIST__1", "x"));
    assertThat(json(layers.root()))
        .isEqualTo("{'db':{'pool-size':'5'},'list':['a','x'],'a_b':'c'}");
  }
}
