package dev.lamina.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Layers;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import dev.lamina.annotations.Interpret;
import dev.lamina.annotations.Interpretation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class ReportTest {
  @ConfigSchema(prefix = "app")
  record Outer(@Default("1") int workers) {}

  @ConfigSchema(prefix = "app")
  record Beside(@Default("x") String title) {}

  @ConfigSchema
  record Root(Pool pool) {
    record Pool(int size) {}
  }

  @EnableConfigSchemas({Outer.class, Beside.class, MailConfig.class})
  static class Several {
    Several(MailConfig unused) {}
  }

  @EnableConfigSchemas(Root.class)
  static class Unprefixed {}

  @EnableConfigSchemas(String.class)
  static class NoSchema {}

  @TempDir Path folder;

  private Apps app() {
    return new Apps(folder, Apps.MailApp.class);
  }

  @Test
  void everyErrorHasItsSnippet() {
    String report =
        app()
            .file("application.yml", "app:\n  mail:\n    port: 80a # note\n    timeuot: 5s\n")
            .file(
                "application.properties",
                "# note\napp.mail.max-size = 1.5MB\napp.mail.url=${NOPE}\n")
            .report();
    assertThat(report)
        .contains(
            """
            error[invalid-value]: app.mail.port must be a whole number, found "80a"
             --> application.yml:3:11
              |
            3 |     port: 80a # note
              |           ^^^
            """,
            """
            error[unknown-key]: app.mail has no key "timeuot"
             --> application.yml:4:5
              |
            4 |     timeuot: 5s
              |     ^^^^^^^
              = did you mean "timeout"?
            """,
            "application.properties:2:21",
            "app.mail.url refers to ${NOPE}, which nothing sets\n --> application.properties:3:14");
  }

  @Test
  void severalSchemasGiveOneReportWithNoStackTrace(CapturedOutput output) {
    String report =
        new Apps(folder, Several.class, Apps.MailApp.class)
            .file(
                "application.properties",
                "app.workers=few\napp.title=t\napp.mail.prot=1\napp.mail.host=h\n")
            .report("--app.mail.port=80a", "--server.port=1", "--debug=false");
    assertThat(report.lines().filter(line -> line.startsWith("error[")))
        .containsExactly(
            "error[invalid-value]: app.workers must be a whole number, found \"few\"",
            "error[unknown-key]: app.mail has no key \"prot\"",
            "error[invalid-value]: --app.mail.port must be a whole number, found \"80a\"");
    assertThat(output.getAll())
        .contains("APPLICATION FAILED TO START", "argument --app.mail.port")
        .containsOnlyOnce("80a")
        .doesNotContain("\tat ");
  }

  @Test
  void lazyInitializationDoesNotPutOffTheCheck() {
    assertThat(app().report("--spring.main.lazy-initialization=true", "--app.mail.port=x"))
        .contains("app.mail.port");
  }

  @Test
  void aWarningIsLoggedOnce(CapturedOutput output) {
    app().variable("APP_MAIL_PROT", "1").run().close();
    assertThat(output.getAll())
        .containsOnlyOnce("warning[unknown-key]")
        .contains("WARN", "APP_MAIL_PORT");
  }

  @Test
  void withoutAPrefixTheTopLevelIsShared(CapturedOutput output) {
    assertThat(
            new Apps(folder, Unprefixed.class)
                .variable("HOME", "/")
                .bean(Root.class, "--pool.size=2", "--server.port=1"))
        .isEqualTo(new Root(new Root.Pool(2)));
    assertThat(output.getAll()).doesNotContain("unknown-key");
    assertThat(new Apps(folder, Unprefixed.class).report("--pool.size=2", "--pool.sise=2"))
        .containsOnlyOnce("unknown-key");
  }

  @Test
  void aCycleIsAnError() {
    assertThat(app().report("--app.mail.host=${app.mail.url}", "--app.mail.url=${app.mail.host}"))
        .contains("error[cyclic-placeholder]");
  }

  @Test
  void aTypeWithoutABinderSaysWhatToDo() {
    assertThatThrownBy(() -> new Apps(folder, NoSchema.class).run())
        .hasStackTraceContaining("annotationProcessorPaths");
  }

  @Test
  void aSecretStaysMaskedInSnippetsAndThroughPlaceholders(CapturedOutput output) {
    String report =
        new Apps(folder, Several.class)
            .file(
                "application.yml",
                """
                app: {workers: "w${app.mail.pin}", mail: {pin: hunter2, port: "${hop}"}}
                hop: x${app.mail.pin}
                """)
            .report();
    assertThat(report).contains("app.workers must be", "app.mail.port must be", "pin: ******");
    assertThat(output.getAll()).doesNotContain("hunter2");
  }

  @Test
  void whatFeedsASecretIsMaskedWhereverItGoes() {
    try (ConfigurableApplicationContext context =
        app()
            .file(
                "application.properties",
                """
                app.mail.pin=${CODE}
                app.mail.url=smtp:${CODE}
                app.mail.host=${db.password}
                app.mail.level.a=${plain}
                """)
            .variable("CODE", "hunter2")
            .variable(
                "SPRING_APPLICATION_JSON", "{\"db.password\":\"hunter3\",\"plain\":\"shown\"}")
            .run()) {
      MailConfig mail = context.getBean(MailConfig.class);
      Layers layers = context.getBean(Layers.class);
      assertThat(mail.url()).contains("smtp:hunter2");
      assertThat(
              List.of(
                  mail.toString(),
                  MailConfigBinder.binder().view(layers).explain(),
                  layers.root().explain()))
          .allSatisfy(text -> assertThat(text).contains("shown").doesNotContain("hunter"));
    }
  }

  @Test
  void aMistypedFileInAConfigTreeDoesNotShowItsText() {
    assertThat(
            app()
                .file("tree/app.mail.zzz", "hunter2")
                .report("--spring.config.import=configtree:" + folder.resolve("tree") + "/"))
        .contains("unknown-key", "app.mail.zzz")
        .doesNotContain("hunter2");
  }

  @Test
  void anArgumentWithoutItsValueIsRefused() {
    assertThat(app().file("application.yml", "app.mail.port: 587").report("--app.mail.port", "80"))
        .contains("--app.mail.port");
  }

  @Test
  void whatLooksLikeAPlaceholderInAPasswordIsNotShown() {
    assertThat(app().variable("APP_MAIL_PIN", "ab${hunter22}cd").report())
        .contains("error[unresolved-placeholder]")
        .doesNotContain("hunter22");
  }

  @Test
  void anEmptyListThatChangesNothingWarns(CapturedOutput output) {
    app()
        .file("application.yml", "app.mail.hosts: [a]\n---\napp.mail.hosts: []")
        .bean(MailConfig.class);
    assertThat(output).contains("warning[empty-list]", "hosts!prefer");
  }

  @ConfigSchema(prefix = "app")
  record Data(@Interpret(Interpretation.PATH) Path dir) {}

  @EnableConfigSchemas(Data.class)
  static class WithData {}

  @Test
  void aRelativePathStartsFromItsFile() {
    Apps apps = new Apps(folder, WithData.class).file("application.yml", "app.dir: data");
    assertThat(apps.bean(Data.class).dir()).isEqualTo(folder.resolve("data"));
  }
}
