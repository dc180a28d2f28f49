package dev.lamina.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.DataSize;
import dev.lamina.annotations.ConfigSchema;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;

/** With lists that replace, Lamina must give the values that Spring's own binder gives. */
class DifferentialTest {
  @ConfigSchema(prefix = "app", lists = ConfigSchema.Lists.PREFER)
  record Ours(
      Optional<String> title,
      Optional<Integer> maxThreads,
      Optional<Boolean> enabled,
      Optional<Duration> timeout,
      Optional<Period> keep,
      Optional<DataSize> size,
      List<String> hosts,
      List<Server> servers,
      Map<String, String> level) {}

  record Server(String name, int port) {}

  @ConfigSchema(
      prefix = "spring",
      lists = ConfigSchema.Lists.PREFER,
      unknownKeys = ConfigSchema.UnknownKeys.IGNORE)
  record SpringKeys(
      Map<String, String> datasource, Map<String, String> jpa, Map<String, String> sql) {}

  @ConfigSchema(lists = ConfigSchema.Lists.PREFER)
  record Others(
      Map<String, String> logging,
      Map<String, String> management,
      Map<String, String> server,
      Map<String, String> eureka) {}

  @EnableConfigSchemas(Ours.class)
  static class App {}

  @EnableConfigSchemas({SpringKeys.class, Others.class})
  static class CorpusApp {}

  private final Random random = new Random(15);

  @Test
  void randomStacksBindAlike() throws IOException {
    for (int run = 0; run < 300; run++) {
      try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
        MutablePropertySources sources = context.getEnvironment().getPropertySources();
        sources.stream().map(PropertySource::getName).toList().forEach(sources::remove);
        List<Map<String, String>> stack = new ArrayList<>();
        for (int i = random.nextInt(5); i >= 0; i--) {
          stack.add(properties());
          source("s" + i, stack.get(stack.size() - 1)).forEach(sources::addFirst);
        }
        ConfigurationPropertySources.attach(context.getEnvironment());
        context.register(App.class);
        context.refresh();
        assertThat(context.getBean(Ours.class))
            .as("%s in %s", stack, sources)
            .isEqualTo(springs(Binder.get(context.getEnvironment())));
      }
    }
  }

  private static Ours springs(Binder spring) {
    return new Ours(
        bind(spring, "title", String.class),
        bind(spring, "max-threads", Integer.class),
        bind(spring, "enabled", Boolean.class),
        bind(spring, "timeout", Duration.class),
        bind(spring, "keep", Period.class),
        bind(spring, "size", org.springframework.util.unit.DataSize.class)
            .map(size -> new DataSize(size.toBytes())),
        spring.bind("app.hosts", Bindable.listOf(String.class)).orElse(List.of()),
        spring.bind("app.servers", Bindable.listOf(Server.class)).orElse(List.of()),
        map(spring, "app.level"));
  }

  private static <T> Optional<T> bind(Binder spring, String key, Class<T> type) {
    return Optional.ofNullable(spring.bind("app." + key, type).orElse(null));
  }

  private static Map<String, String> map(Binder spring, String key) {
    return spring.bind(key, Bindable.mapOf(String.class, String.class)).orElse(Map.of());
  }

  private Map<String, String> properties() {
    Map<String, String> all = new LinkedHashMap<>();
    maybe(
        all,
        "app.title",
        "a",
        "",
        "a, b",
        "1.10",
        "on",
        "${app.max-threads:none}",
        "${no:${nor:-1}}");
    maybe(
        all,
        pick("app.max-threads", "app.maxThreads", "app.max_threads"),
        "8",
        "0x10",
        "010",
        "-3",
        "");
    maybe(all, "app.enabled", "true", "off", "YES", "");
    maybe(all, "app.timeout", "500", "30s", "5M", "PT1H", "-2d", "7us", "");
    maybe(all, "app.keep", "3", "2w", "1y2m", "P1D");
    maybe(all, "app.size", "10MB", "512", "1KB", "2GB");
    for (String key : List.of(".root", ".com.new", "[a.b]", ".org.acme.web")) {
      maybe(all, "app.level" + key, "debug", "info", "");
    }
    if (random.nextBoolean()) {
      maybe(all, "app.hosts", "a", "a,b", "a , b,a", "", "[::1]:80,b", "${no:x,y}");
    } else {
      for (int i = 0, count = random.nextInt(4); i < count; i++) {
        all.put("app.hosts[" + i + "]", pick("a", "b", "c,d"));
      }
    }
    for (int i = 0, count = random.nextInt(3); i < count; i++) {
      all.put("app.servers[" + i + "].name", pick("x", "y"));
      all.put("app.servers[" + i + "].port", pick("1", "2"));
    }
    return all;
  }

  private void maybe(Map<String, String> all, String key, String... values) {
    if (random.nextBoolean()) {
      all.put(key, pick(values));
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private List<PropertySource<?>> source(String name, Map<String, String> values)
      throws IOException {
    return switch (random.nextInt(4)) {
      case 0 -> load(new PropertiesPropertySourceLoader(), name + ".properties", values, "%s=%s\n");
      case 1 -> load(new YamlPropertySourceLoader(), name + ".yml", values, "\"%s\": \"%s\"\n");
      case 2 ->
          List.of(
              new SimpleCommandLinePropertySource(
                  name, lines(values, "--%s=%s").toArray(String[]::new)));
      default -> {
        Map<String, Object> variables = new LinkedHashMap<>();
        values.forEach(
            (key, value) ->
                variables.put(
                    key.replaceAll("[-_\\]]", "")
                        .replaceAll("[.\\[]", "_")
                        .toUpperCase(Locale.ROOT),
                    value));
        yield List.of(new SystemEnvironmentPropertySource(name + "-systemEnvironment", variables));
      }
    };
  }

  private static List<PropertySource<?>> load(
      PropertySourceLoader loader, String name, Map<String, String> values, String form)
      throws IOException {
    // Without quotes, YAML reads numbers and booleans by its own rules.
    String text =
        lines(values, form).collect(Collectors.joining()).replaceAll(": \"([\\w.]+)\"", ": $1");
    return loader.load(name, new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8), name));
  }

  private static Stream<String> lines(Map<String, String> values, String form) {
    return values.entrySet().stream().map(each -> form.formatted(each.getKey(), each.getValue()));
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
  @CsvSource({
    "spring-petclinic, default",
    "spring-petclinic, mysql",
    "spring-petclinic, postgres",
    "spring-petclinic-microservices-config, default",
    "spring-petclinic-microservices-config, docker",
    "spring-petclinic-microservices-config, 'docker,mysql'",
    "spring-petclinic-microservices-config, chaos-monkey"
  })
  void realAppsBindAlike(String app, String profiles) {
    Path folder = Path.of(System.getProperty("lamina.corpus"), "apps", app);
    try (ConfigurableApplicationContext context =
        new Apps(folder, CorpusApp.class)
            .run(
                "--spring.profiles.active=" + profiles,
                "--spring.config.name=application,customers-service",
                "--spring.application.name=customers",
                "--random.uuid=fixed")) {
      Binder spring = Binder.get(context.getEnvironment());
      assertThat(context.getBean(SpringKeys.class))
          .isEqualTo(
              new SpringKeys(
                  map(spring, "spring.datasource"),
                  map(spring, "spring.jpa"),
                  map(spring, "spring.sql")));
      assertThat(context.getBean(Others.class))
          .isEqualTo(
              new Others(
                  map(spring, "logging"),
                  map(spring, "management"),
                  map(spring, "server"),
                  map(spring, "eureka")));
      assertThat(context.getBean(SpringKeys.class).jpa()).isNotEmpty();
    }
  }
}
