package dev.lamina.tests.language;

import static dev.lamina.tests.schema.Stacks.env;
import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.json;
import static dev.lamina.tests.schema.Stacks.properties;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.Binder;
import dev.lamina.Format;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.LiveConfig;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import dev.lamina.annotations.Default;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PrefixTest {
  @ConfigSchema(prefix = "app.mail")
  interface Mail {
    String host();

    @Default("25")
    int port();

    Optional<Secret<String>> word();

    Optional<Tls> tls();
  }

  record Tls(boolean strict) {}

  private static final Binder<Mail> MAIL = PrefixTest_MailBinder.binder();

  static Stream<Layer> hosts() {
    return Stream.of(
        Layer.parse("a", "other: 1\napp: {name: x, mail: {host: h, x-note: 1}}", Format.YAML),
        Layer.parse("a", "[app.mail]\nhost = 'h'\n[app.mailer]\nhost = 1", Format.TOML),
        properties("app=shop\napp.mail.host=h\napp.other=1"),
        Layer.env(
            "",
            Map.of(
                "APP_MAIL_HOST",
                "h",
                "APP",
                "x",
                "APP_MAIL",
                "x",
                "APP_MAILER",
                "x",
                "PATH",
                "/bin")),
        env("APP_APP_MAIL", "{\"host\": \"h\"}"),
        Layer.args("--app.mail.host=h", "--server.port=80"));
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void keysOutsideAreOtherProgramsBusiness(Layer layer) {
    assertThat(MAIL.check(Layers.of(layer))).isEmpty();
    assertThat(MAIL.load(Layers.of(layer)).host()).isEqualTo("h");
    assertThat(json(MAIL.view(Layers.of(layer)))).isEqualTo("{'app':{'mail':{'host':'h'}}}");
  }

  @Test
  void messagesGiveTheWholePath() {
    assertThat(fault(MAIL, yaml("app.mail: {host: h, prot: 1}")).render())
        .contains("error[unknown-key]: app.mail has no key \"prot\"", "did you mean \"port\"?");
    assertThat(fault(MAIL, Layers.of(Layer.env("", Map.of()))).render())
        .contains("app.mail.host is required", "APP_MAIL_HOST", "schema PrefixTest.Mail");
    assertThat(
            fault(
                    MAIL,
                    Layers.of(Layer.env("", Map.of("APP_MAIL_HOST", "h", "APP_MAIL_STRICT", "1"))))
                .render())
        .contains("warning[unknown-key]", "did you mean APP_MAIL_TLS_STRICT?");
    assertThat(fault(MAIL, yaml("app: {mail: smtp}")).message())
        .isEqualTo("app.mail must be a map, found a single value");
    assertThatThrownBy(() -> MAIL.bind(yaml("app: {mail: [1]}")))
        .hasMessageContaining("app.mail must be a map");
  }

  @Test
  void placeholdersReachOutsideAndOriginsAndSecretsHold() {
    Layers layers =
        yaml("domain: a.example\npw: hunter22\napp.mail: {host: 'mx.${domain}:${app.mail.port}', word: '${pw}'}")
            .withPlaceholders(Map.of());
    Mail mail = MAIL.load(layers);
    assertThat(mail.host()).isEqualTo("mx.a.example:25");
    assertThat(PrefixTest_MailBinder.origins(mail).host()).hasToString("1.yaml:3:18");
    assertThat(MAIL.view(layers).explain())
        .contains("app.mail.port = 25")
        .doesNotContain("hunter22");
    assertThat(MAIL.load(Layers.of(MAIL.flatten(layers)).withPlaceholders(Map.of())))
        .isEqualTo(mail);
    assertThat(MAIL.load(layers.with(yaml("domain: b"))).host()).isEqualTo("mx.b:25");
  }

  @Test
  void aBinderCanBeMoved() {
    Layers layers = yaml("host: top\ntenants: {acme: {host: a}, 'b.example': {host: b}}");
    assertThat(MAIL.at("tenants.acme").load(layers).host()).isEqualTo("a");
    assertThat(MAIL.at("tenants.\"b.example\"").load(layers).host()).isEqualTo("b");
    assertThat(MAIL.at("").bind(layers).host()).isEqualTo("top");
    assertThatThrownBy(() -> MAIL.at("tenants[0]")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void reloadMindsOnlyKeysInside() {
    try (LiveConfig<Mail> live =
        LiveConfig.start(Layers.builder().text("a", "app.mail.host: h", Format.YAML), MAIL)) {
      List<String> keys = new ArrayList<>();
      live.onChange(change -> keys.addAll(change.keys()));
      live.replace(Layer.parse("a", "app.mail.host: g\nother: 1", Format.YAML));
      assertThat(keys).containsExactly("app.mail.host");
    }
  }
}
