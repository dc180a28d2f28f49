package dev.lamina.tests.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Layers;
import dev.lamina.LayersBuilder;
import dev.lamina.annotations.ConfigSchema;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** The files of real apps, under each of their profiles, beside their frameworks' own loaders. */
@EnabledIfSystemProperty(named = "lamina.corpus", matches = ".+")
class AppsTest {
  /** Every key of these apps lies in one of these maps, and any other would be an error. */
  @ConfigSchema
  interface AnyApp {
    Optional<String> database();

    Map<String, String> spring();

    Map<String, String> management();

    Map<String, String> logging();

    Map<String, String> server();

    Map<String, String> eureka();

    Map<String, String> chaos();

    Map<String, String> quarkus();

    Map<String, String> fight();

    Map<String, String> mp();

    Map<String, String> org();

    Map<String, String> kafka();
  }

  /** What the files name, but their frameworks or deployments supply. */
  private static final Map<String, String> SUPPLIED =
      Map.of(
          "MYSQL_USER",
          "admin",
          "spring.application.name",
          "customers",
          "random.uuid",
          "u",
          "quarkus.microcks.default.grpc.host",
          "g",
          "quarkus.microcks.default.grpc.port",
          "1",
          "quarkus.microcks.default.http.host",
          "h",
          "quarkus.microcks.default.http.port",
          "2",
          "quarkus.wiremock.devservices.port",
          "3");

  private static Path app(String name) {
    return Path.of(System.getProperty("lamina.corpus"), "apps", name);
  }

  private static Map<String, String> lamina(List<Path> files, String... profiles) {
    LayersBuilder sources =
        Layers.builder().environment(SUPPLIED).placeholders().profiles(profiles);
    files.forEach(sources::file);
    Layers layers = sources.build();
    Binder<AnyApp> binder = AppsTest_AnyAppBinder.binder();
    assertThat(binder.check(layers)).isEmpty();
    assertThat(layers.warnings()).isEmpty();
    Map<String, String> values = new TreeMap<>();

    AnyApp app = binder.load(layers);
    app.database().ifPresent(name -> values.put("database", name));
    Map<String, Map<String, String>> maps =
        new HashMap<>(
            Map.of(
                "spring",
                app.spring(),
                "management",
                app.management(),
                "logging",
                app.logging(),
                "server",
                app.server(),
                "eureka",
                app.eureka(),
                "chaos",
                app.chaos()));
    maps.putAll(
        Map.of(
            "quarkus",
            app.quarkus(),
            "fight",
            app.fight(),
            "mp",
            app.mp(),
            "org",
            app.org(),
            "kafka",
            app.kafka()));
    maps.forEach((top, map) -> map.forEach((key, value) -> values.put(top + "." + key, value)));
    return values;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spring-petclinic | application.properties | ,mysql,postgres,postgres mysql
      spring-petclinic-microservices-config | application.yml customers-service.yml | ,default,docker,mysql,chaos-monkey,docker mysql
      """)
  void springAgrees(String app, String names, String profileSets) {
    List<Path> files = Stream.of(names.split(" ")).map(app(app)::resolve).toList();
    for (String profiles : profileSets.split(",", -1)) {
      ConfigurableEnvironment spring = new AbstractEnvironment() {};
      Map<String, Object> given = new HashMap<>(SUPPLIED);
      given.put(
          "spring.config.location",
          files.stream().map(file -> file.toUri().toString()).collect(Collectors.joining(",")));
      given.put("spring.profiles.active", profiles.replace(' ', ','));
      spring.getPropertySources().addFirst(new MapPropertySource("given", given));
      ConfigDataEnvironmentPostProcessor.applyTo(spring);
      Map<String, String> expected = new TreeMap<>();
      for (PropertySource<?> source : spring.getPropertySources()) {
        if (source instanceof OriginTrackedMapPropertySource file) {
          Stream.of(file.getPropertyNames())
              .forEach(name -> expected.put(name, spring.getProperty(name)));
        }
      }
      expected.remove("spring.config.activate.on-profile");

      assertThat(lamina(files, profiles.split(" ")))
          .as(profiles)
          .hasSizeGreaterThan(10)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rest-fights", "rest-narration"})
  void smallRyeAgrees(String app) throws IOException {
    Path file = app("quarkus-super-heroes").resolve(app).resolve("application.properties");
    Set<String> profileSets =
        new TreeSet<>(
            Set.of("prod", "dev,test", "openshift,remotedev", "knative,knative-openshift"));
    Pattern.compile("(?m)^%([^.]+)")
        .matcher(Files.readString(file))
        .results()
        .forEach(key -> profileSets.addAll(List.of(key.group(1).split(","))));
    assertThat(profileSets).hasSizeGreaterThan(10);
    for (String profiles : profileSets) {
      SmallRyeConfig smallRye =
          new SmallRyeConfigBuilder()
              .addDefaultInterceptors()
              .withProfiles(List.of(profiles.split(",")))
              .withSources(
                  new PropertiesConfigSource(file.toUri().toURL()),
                  new PropertiesConfigSource(SUPPLIED, "given", 300))
              .build();
      Map<String, String> expected = new TreeMap<>();
      for (String name : smallRye.getPropertyNames()) {
        if (!name.startsWith("%") && !SUPPLIED.containsKey(name)) {
          expected.put(name, smallRye.getConfigValue(name).getValue());
        }
      }

      assertThat(lamina(List.of(file), profiles.split(",")))
          .as(profiles)
          .hasSizeGreaterThan(40)
          .isEqualTo(expected);
    }
  }

  @Test
  void laravelsFileIsQuietUntilItsReferencesMatter() {
    LayersBuilder sources = Layers.builder().optionalEnvFile(app("laravel/.env.example"), "MAIL");
    assertThat(sources.build().warnings()).isEmpty();
    assertThat(sources.build().root().get("from_address").asString())
        .isEqualTo("hello@example.com");
    assertThat(sources.placeholders().build().warnings())
        .singleElement()
        .asString()
        .contains("MAIL_FROM_NAME refers to another variable");
  }
}
