package dev.lamina.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Layers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

class SourcesTest {
  @TempDir Path folder;

  private Apps app() {
    return new Apps(folder, Apps.MailApp.class);
  }

  @Test
  void aListAddsUpAcrossEveryKindOfSource() {
    MailConfig mail =
        app()
            .file(
                "application.yml",
                """
                spring.config.import: extra.properties
                app.mail.hosts: [base]
                ---
                spring.config.activate.on-profile: prod
                app.mail.hosts: [document]
                ---
                spring.config.activate.on-profile: dev
                app.mail.hosts: [inactive]
                """)
            .file("extra.properties", "app.mail.hosts=imported, too")
            .file("application-prod.properties", "app.mail.hosts[0]=profile")
            .variable("APP_MAIL_HOSTS_0_", "variable")
            .variable("SPRING_APPLICATION_JSON", "{\"app\":{\"mail\":{\"hosts\":[\"json\"]}}}")
            .bean(
                MailConfig.class,
                "--spring.profiles.active=prod",
                "--app.mail.hosts=argument",
                "word");
    assertThat(mail.hosts())
        .containsExactly(
            "base", "imported", "too", "document", "profile", "variable", "json", "argument");
  }

  @Test
  void tagsWorkAsKeys() {
    MailConfig mail =
        app()
            .file("application.yml", "app.mail.hosts: [gone]")
            .file("application-a.yml", "app:\n  mail:\n    hosts!prefer: [a, b, c, d]")
            .file("application-b.yml", "app:\n  mail:\n    hosts!remove: [a]\n    hosts: [e]")
            .file("application-c.properties", "app.mail.hosts!remove=b")
            .variable("APP_MAIL_HOSTS", "!remove c")
            .bean(MailConfig.class, "--spring.profiles.active=a,b,c");
    assertThat(mail.hosts()).containsExactly("d", "e");
    assertThat(app().bean(MailConfig.class, "--app.mail.hosts!prefer=x,y").hosts())
        .containsExactly("x", "y");
  }

  @Test
  void originsHaveSpringsFileLineAndColumn() {
    try (ConfigurableApplicationContext context =
        app()
            .file("application.yml", "app:\n  mail:\n    port: 1\n    host: 'a'")
            .variable("APP_MAIL_PORT", "2")
            .run()) {
      MailConfig mail = context.getBean(MailConfig.class);
      assertThat(MailConfigBinder.origins(mail).host().toString()).endsWith("application.yml:4:11");
      assertThat(
              MailConfigBinder.binder()
                  .view(context.getBean(Layers.class))
                  .at("app.mail.port")
                  .explain())
          .contains(
              "app.mail.port = 2", "environment variable APP_MAIL_PORT", "application.yml:3:11");
    }
  }

  @Test
  void aConfigTreeIsReadAndNotExpanded() {
    MailConfig mail =
        app()
            .file("tree/app/mail/pin", "a${b}\n")
            .file("tree/app.mail.port", "587\n")
            .bean(
                MailConfig.class,
                "--spring.config.import=configtree:" + folder.resolve("tree") + "/");
    assertThat(mail.pin().orElseThrow().reveal()).isEqualTo("a${b}");
    assertThat(mail.port()).isEqualTo(587);
  }

  @Test
  void aSourceThatCannotListItsKeysIsAskedForTheSchemas() {
    Map<String, String> held =
        Map.of(
            "app.mail.url", "u",
            "app.mail.hosts", "a,b",
            "app.mail.relays[0].name", "r",
            "app.mail.relays[1].name", "s",
            "app.mail.fallback.name", "f",
            "app.mail.level.root", "debug");
    PropertySource<?> vault =
        new PropertySource<>("vault", held) {
          @Override
          public Object getProperty(String name) {
            return held.get(name);
          }
        };
    MailConfig mail =
        app()
            .file("application.properties", "app.mail.level.root=info")
            .source(vault)
            .bean(MailConfig.class);
    assertThat(mail.url()).contains("u");
    assertThat(mail.hosts()).containsExactly("a", "b");
    assertThat(mail.relays()).extracting(MailConfig.Relay::name).containsExactly("r", "s");
    assertThat(mail.fallback()).contains(new MailConfig.Relay("f", 1));
    assertThat(mail.level()).containsExactly(Map.entry("root", "debug"));
  }

  @Test
  void aCompositeIsSeveralLayersAndMayHoldObjects() {
    CompositePropertySource both = new CompositePropertySource("both");
    both.addPropertySource(new MapPropertySource("high", Map.of("app.mail.hosts", List.of("b,c"))));
    both.addPropertySource(
        new MapPropertySource(
            "low",
            Map.of("app.mail.hosts", new String[] {"a"}, "app.mail.timeout", Duration.ofHours(1))));
    MailConfig mail = app().source(both).bean(MailConfig.class);
    assertThat(mail.hosts()).containsExactly("a", "b,c");
    assertThat(mail.timeout()).contains(Duration.ofHours(1));
  }

  @Test
  void variablesFollowSpringsPrefix() {
    MailConfig mail =
        app()
            .variablePrefix("shop")
            .variable("SHOP_APP_MAIL_PORT", "1")
            .variable("APP_MAIL_HOST", "other")
            .bean(MailConfig.class);
    assertThat(mail.port()).isEqualTo(1);
    assertThat(mail.host()).isEqualTo("localhost");
  }

  @Test
  void springResolvesPlaceholders() {
    MailConfig mail =
        app()
            .file(
                "application.properties",
                """
                app.mail.port=${random.int[10,11]}
                app.mail.host=${smtp.host}
                app.mail.url=${LIMIT:-1} \\\\${kept} ${app.mail.host}
                app.mail.timeout=${overridden}
                elsewhere=${unset}
                """)
            .variable("SMTP_HOST", "h")
            .bean(MailConfig.class, "--app.mail.timeout=1s");
    assertThat(mail.port()).isEqualTo(10);
    assertThat(mail.url()).contains("-1 ${kept} h");
  }

  @Test
  void aKeyWithNothingUnderItSetsNothing() {
    assertThat(
            app()
                .file("application.yml", "app:\n  mail:\n    # port: 1\n")
                .bean(MailConfig.class)
                .port())
        .isEqualTo(25);
    MailConfig mail =
        app()
            .file(
                "application.yml",
                "app:\n  mail:\n    level:\n    fallback:\n    hosts:\n    relays: []\n    port:\n    host:\n")
            .bean(MailConfig.class);
    assertThat(mail.level()).isEmpty();
    assertThat(mail.fallback()).isEmpty();
    assertThat(mail.hosts()).isEmpty();
    assertThat(mail.port()).isEqualTo(25);
    assertThat(mail.host()).isEmpty();
  }
}
