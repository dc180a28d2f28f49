package dev.lamina.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckMojoTest {
  private static final String PASSED = "[INFO] Checked 3 stacks against dev.lamina.maven.Shop: ";

  private Build build;
  private CheckMojo mojo;

  @BeforeEach
  void layOut(@TempDir Path folder) throws IOException {
    build = new Build(folder);
    mojo = build.mojo;
    mojo.base = List.of(build.file("defaults.yaml", "title: Shop\n"));
    mojo.each = List.of("deploy/*");
    build.file("deploy/eu.yaml", "port: 80\n");
    build.file("deploy/us.toml", "currency = 'USD'\n");
  }

  @Test
  void endsWithTheCountAndRestoresTheContextLoader() {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    assertThat(build.run()).isEqualTo(PASSED + "no errors");
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
  }

  @Test
  void aFaultHasALinkAndASnippet() throws IOException {
    build.file("deploy/eu.yaml", "prot: 80\n");
    assertThat(build.run())
        .startsWith("[ERROR] /deploy/eu.yaml:[1,1] error[unknown-key]")
        .contains("--> /deploy/eu.yaml:1:1", "1 | prot: 80", "did you mean")
        .doesNotContain("found with")
        .endsWith("FAILED Checked 3 stacks against dev.lamina.maven.Shop: 1 error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"titel: Shop", "title: [", "title: [a]"})
  void aFaultThatStacksShareIsReportedOnce(String text) throws IOException {
    build.file("defaults.yaml", text);
    assertThat(build.run()).containsOnlyOnce("[ERROR]").endsWith(": 1 error");
  }

  @Test
  void aFaultInTheBaseNamesTheStacksThatDoNotOverrideIt() throws IOException {
    build.file("defaults.yaml", "currency: dollar\n");
    assertThat(build.run())
        .containsOnlyOnce("a currency has three letters")
        .contains("= found with the base alone, deploy/eu.yaml\n");
  }

  @Test
  void completeRequiresEveryValue() throws IOException {
    mojo.complete = true;
    assertThat(build.run())
        .containsOnlyOnce("port is required")
        .contains("= found with the base alone, deploy/us.toml\n");
    build.file("defaults.yaml", "{title: Shop, port: 1}");
    assertThat(build.run()).isEqualTo(PASSED + "no errors");
  }

  @Test
  void aWarningFailsOnlyWhenAskedTo() throws IOException {
    build.file("defaults.yaml", "hosts: !prefr [a]\n");
    assertThat(build.run()).startsWith("[WARNING]").endsWith(PASSED + "no errors, 1 warning");
    mojo.failOnWarning = true;
    assertThat(build.run()).contains("FAILED").endsWith("1 warning, and failOnWarning is set");
  }

  @Test
  void placeholdersSeeOnlyThePomsVariables() throws IOException {
    build.file("defaults.yaml", "title: Shop\nport: ${PATH}\n");
    assertThat(build.run()).contains("invalid-value");
    mojo.placeholders = true;
    assertThat(build.run()).isEqualTo(PASSED + "no errors");
    mojo.complete = true;
    assertThat(build.run()).contains("unresolved-placeholder");
    mojo.environment = Map.of("PATH", "80");
    assertThat(build.run()).isEqualTo(PASSED + "no errors");
  }

  @Test
  void followsExtendsProfilesAndAContext() throws IOException {
    build.file("deploy/eu.yaml", "extends: ../shared.yaml\n");
    build.file("shared.yaml", "hots: []\n");
    build.file("defaults-prod.yaml", "titel: Shop\n");
    build.file("deploy/us.toml", "<< = ${web}\n");
    mojo.followExtends = true;
    mojo.profiles = List.of("prod");
    mojo.context = List.of(build.file("context.yaml", "web: {port: http}\n"));
    assertThat(build.run())
        .contains("/shared.yaml:[1,1]", "/defaults-prod.yaml:[1,1]", "/context.yaml:[1,13]")
        .endsWith(": 3 errors");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "door: hunter2",
        "{door: hunter2, port: x}",
        "doro: hunter2",
        "password: 'hunter2",
        "door: 'hunter2",
        "door: hunter2\ndoor: hunter2",
        "DOOR:\n# a note\n- a\n- @hunter2",
        "currency: crash-hunter2"
      })
  void noSecretIsLogged(String text) throws IOException {
    build.file("deploy/eu.yaml", text);
    assertThat(build.run()).contains("FAILED").doesNotContain("hunter2");
  }

  @Test
  void aBrokenLineBesideASecretKeepsItsSnippet() throws IOException {
    build.file("deploy/eu.yaml", "door: 1234\ntitle: @indoors\n");
    build.file("deploy/us.toml", "[door]\ncode = hunter2\n");
    assertThat(build.run())
        .contains("2 | title: @indoors", "/deploy/us.toml:[2,8]", "code = ******")
        .doesNotContain("hunter2");
  }

  @Test
  void aBaseFileIsNotPutOverItself() {
    mojo.each = List.of("**/*.{yaml,toml}", "deploy/eu.yaml");
    assertThat(build.run()).isEqualTo(PASSED + "no errors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Shop.Till", "Shop$Till", "Shop_TillBinder"})
  void aNestedSchemaWithAPrefixGoesByAnyOfItsNames(String name) throws IOException {
    mojo.schema = "dev.lamina.maven." + name;
    build.file("deploy/eu.yaml", "shop: {till: {drawers: many}, other: 1}");
    assertThat(build.run()).contains("shop.till.drawers").endsWith(": 1 error");
  }

  @Test
  void aFaultInTheSetUpNamesItsCause() {
    mojo.schema = "com.acme.Shop";
    assertThat(build.run()).startsWith("FAILED There is no class com.acme.Shop");
    mojo.schema = "dev.lamina.maven.Shop.Currency";
    assertThat(build.run()).contains("has no generated binder");
    mojo.classPath = List.of();
    assertThat(build.run()).startsWith("FAILED Lamina is not on this module's runtime class path");
    mojo.base = List.of();
    mojo.each = List.of();
    assertThat(build.run()).startsWith("FAILED Name the files");
    mojo.schema = null;
    assertThat(build.run()).startsWith("FAILED Name the schema");
    mojo.skip = true;
    assertThat(build.run()).startsWith("[INFO] Skipped");
  }
}
