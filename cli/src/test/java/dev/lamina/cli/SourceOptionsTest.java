package dev.lamina.cli;

import static dev.lamina.cli.Run.lamina;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.spi.FormatReader;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The command sees what an app's builder sees. */
class SourceOptionsTest extends WithFiles {
  @Test
  void profilesTurnOnFilesAndKeys() throws IOException {
    String app = file("app.yaml", "a: 0\nb: 0\n\"%eu\": {b: 1}\n");
    file("app-prod.yaml", "a: 1\n");
    file("app-eu.yaml", "a: 2\n");
    assertThat(lamina("resolve", app).out()).isEqualTo("a: 0\nb: 0\n");
    assertThat(lamina("resolve", "--profile", "prod,eu", app).out()).isEqualTo("a: 2\nb: 1\n");
    assertThat(lamina("resolve", "--profile", "eu", "--profile", "prod", app).out())
        .isEqualTo("a: 1\nb: 1\n");
    Run bad = lamina("check", "--profile", "../x", app);
    assertThat(bad.status()).isEqualTo(1);
    assertThat(bad.err()).containsOnlyOnce("error[").contains("../x");
  }

  @Test
  void placeholdersExpandOnlyWhenAskedFor() throws IOException {
    String app = file("app.yaml", "host: a\nurl: //${host}:${PORT}\n");
    Map<String, String> environment = Map.of("PORT", "80");
    assertThat(Run.inProcess(environment, false, "resolve", app).out()).contains("${PORT}");
    assertThat(Run.inProcess(environment, false, "resolve", "--placeholders", app).out())
        .contains("url: //a:80");
    assertThat(lamina("check", "--placeholders", app).err()).contains("unresolved-placeholder");
    assertThat(lamina("check", "--placeholders", "--partial", app)).isEqualTo(new Run(0, "", ""));
    assertThat(lamina("check", "--help").out()).contains("Expand ${NAME}", "${name}");
  }

  @Test
  void aKeyInAnUnreadableFileIsNotReportedAsUnresolved() throws IOException {
    Run run = lamina("check", "--placeholders", file("a.yaml", "a: ["), file("b.yaml", "b: x${a}"));
    assertThat(run.err()).containsOnlyOnce("error[").contains("syntax");
  }

  @Test
  void aFileThatTwoOthersExtendCountsOnce() throws IOException {
    file("shared.toml", "list = [0]\n");
    String a = file("a.yaml", "extends: shared.toml\nlist: [1]\n");
    String b = file("b.yaml", "extends: shared.toml\nlist: [2]\n");
    assertThat(lamina("resolve", "--extends", a, b).out())
        .isEqualTo("list:\n  - 0\n  - 1\n  - 2\n");
    assertThat(lamina("resolve", a).out()).startsWith("extends: shared.toml");
  }

  @Test
  void aFolderIsALayerInItsPlace() throws IOException {
    file("mount/server.port", "443\n");
    file("mount/dsn", "hunter2\n");
    String mount = folder.resolve("mount").toString();
    assertThat(lamina("resolve", SCHEMA, base(), mount).out())
        .contains("port: 443")
        .doesNotContain("hunter");
    assertThat(lamina("resolve", SCHEMA, mount, base()).out()).contains("port: 80");
  }

  @Test
  void aContextKeepsItsOriginsAndSecrets() throws IOException {
    String app = file("app.toml", "<< = ${top}\n[server]\n<< = ${shared.web}\n");
    String context =
        file("ctx.yaml", "shared:\n  web: {port: 8080}\ntop: {dsn: hunter2, version: []}\n");
    assertThat(lamina("check", app).err()).contains("invalid-merge");
    Run run = lamina("explain", "server.port", SCHEMA, "--context", context, app);
    assertThat(shown(run.out())).isEqualTo("server.port = 8080\n  from ctx.yaml:2:15\n");
    assertThat(shown(run.err())).contains("invalid-value", "ctx.yaml:3:").doesNotContain("hunter");
    assertThat(lamina("check", "--context", context + ".yaml", app).err())
        .containsOnlyOnce("error[")
        .contains("file-not-found");
  }

  @Test
  void aPartialCheckForgivesOnlyWhatIsMissing() throws IOException {
    String part = file("a.yaml", "hosts: [a]\n");
    assertThat(lamina("check", SCHEMA, part).err()).contains("missing-value");
    assertThat(lamina("check", "--partial", SCHEMA, part)).isEqualTo(new Run(0, "", ""));
    Run typo = lamina("check", "--partial", SCHEMA, file("b.yaml", "hots: [a]\n"));
    assertThat(typo.status()).isEqualTo(1);
    assertThat(typo.err()).containsOnlyOnce("error[").contains("unknown-key");
  }

  @Test
  void theClassPathAddsFormats() throws IOException {
    file("lib/META-INF/services/" + FormatReader.class.getName(), WordsFormat.class.getName());
    String words = file("a.words", "one two");
    assertThat(lamina("resolve", "--classpath", folder.resolve("lib").toString(), words))
        .isEqualTo(new Run(0, "words:\n  - one\n  - two\n", ""));
    assertThat(lamina("resolve", words).err()).contains("unknown-format");
  }

  @Test
  void underAPrefixPathsAreWhole() throws IOException {
    String app = file("a.yaml", "app:\n  mail: {host: '${relay}'}\n  db: hunter2\nrelay: mx\n");
    assertThat(lamina("resolve", MAIL, "--placeholders", app))
        .isEqualTo(new Run(0, "app:\n  mail:\n    host: mx\n", ""));
    Map<String, String> environment = Map.of("APP_MAIL_PORT", "587");
    assertThat(
            Run.inProcess(environment, false, "explain", "app.mail.port", MAIL, "--env=", app)
                .out())
        .startsWith("app.mail.port = 587\n");
    assertThat(lamina("explain", ".", MAIL, app).out())
        .contains("app.mail.port = 25")
        .doesNotContain("hunter");
    assertThat(lamina("explain", "app.mail.hots", MAIL, app).err())
        .contains("did you mean app.mail.host?");
  }

  @Test
  void aKeyOutsideThePrefixIsNotTheSchemas() throws IOException {
    String app = file("a.yaml", "app:\n  mail: {host: mx}\n  db: hunter2\n");
    assertThat(lamina("explain", "host", MAIL, app).err())
        .contains("host lies outside app.mail", "did you mean app.mail.host?");
    Run other = lamina("explain", "app.db", MAIL, app);
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.out() + other.err()).contains("outside app.mail").doesNotContain("hunter");
  }
}
