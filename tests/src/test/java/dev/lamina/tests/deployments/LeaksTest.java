package dev.lamina.tests.deployments;

import static dev.lamina.tests.schema.Stacks.fault;
import static dev.lamina.tests.schema.Stacks.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.Binder;
import dev.lamina.Layer;
import dev.lamina.Layers;
import dev.lamina.Secret;
import dev.lamina.annotations.ConfigSchema;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeaksTest {
  private static final Binder<Shop> SHOP = ShopBinder.binder();

  private static String outputs(Layers layers) {
    return SHOP.bind(layers) + SHOP.view(layers).explain() + SHOP.view(layers) + SHOP.check(layers);
  }

  @Test
  void aVariableThatFeedsASecretIsSecretWhereverItIsUsed() {
    Layers layers =
        yaml("db: {word: '${DB_PW}'}\nurl: with ${DB_PW}\ntitle: ${OTHER}")
            .withPlaceholders(Map.of("DB_PW", "hunter22", "OTHER", "shown"));
    assertThat(outputs(layers)).doesNotContain("hunter22").contains("title=shown");
    assertThat(SHOP.load(layers).url()).contains("with hunter22");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      postgres://svc:hunter22@db/x                         | postgres://svc:******@db/x
      redis://:hunter22@db:6379                            | redis://:******@db:6379
      amqp://svc:hu@nt/er22@db                             | amqp://svc:******@db
      amqp://svc:hun/ter#22@db/x?mail=a@b                  | amqp://svc:******@db/x?mail=a@b
      jdbc:pg://db/x?user=svc&password=hunter22&ssl=true   | jdbc:pg://db/x?user=svc&password=******&ssl=true
      jdbc:sqlserver://db;pwd={hunter;22};encrypt=true     | jdbc:sqlserver://db;pwd=******;encrypt=true
      jdbc:oracle:thin:svc/hunter22@db:1521:x              | jdbc:oracle:thin:svc/******@db:1521:x
      host=db password=hunter22 user=svc                   | host=db password=****** user=svc
      https://h/a?sig=hunter22                             | https://h/a?sig=******
      https://h:8443/a?mail=a@b                            | https://h:8443/a?mail=a@b
      https://[::1]:80/@me                                 | https://[::1]:80/@me
      cache:6380,password=hunter22                         | cache:6380,password=******
      jdbc:db2://h:50000/db:password=hunter22;             | jdbc:db2://h:50000/db:password=******;
      jdbc:mysql://(host=h,password=hunter22               | jdbc:mysql://(host=h,password=******
      Server=x;Password = my hunter22;Port=1               | Server=x;Password = ******;Port=1
      pg://svc:8/hunter22@db/x                             | pg://svc:******@db/x
      https://ghp_hunter22@host/x.git                      | https://******@host/x.git
      oci://registry:5000/image@sha256:ab                  | oci://registry:5000/image@sha256:ab
      ssh://git@host:22/a                                  | ssh://git@host:22/a
      """)
  void thePasswordInAUrlIsMasked(String url, String shown) {
    Layers layers = yaml("url: '" + url + "'");
    assertThat(SHOP.load(layers).url()).contains(url);
    assertThat(SHOP.view(layers).get("url").asString()).isEqualTo(shown);
    assertThat(SHOP.load(layers).toString()).contains(shown);
    assertThat(layers.root().toString() + layers.root().explain())
        .contains(shown)
        .doesNotContain("er22");
    assertThat(outputs(layers.with(yaml("url: other\nlimit: '" + url + "'"))))
        .doesNotContain("er22", "hunter");
  }

  @Test
  void theFallbackOfASecretIsMaskedAndTheNameOfAVariableIsNot() {
    assertThat(
            outputs(
                yaml(
                        "db: {word: '${PW:hunter22}'}",
                        "db: {word: '${PW:hunter22'}\nlimit: ${PW:hunter22}")
                    .withPlaceholders(Map.of())))
        .doesNotContain("hunter22");
    assertThat(
            fault(SHOP, yaml("limit: ${DB_PASSWORD:-x} # note").withPlaceholders(Map.of()))
                .render())
        .contains("limit: ${DB_PASSWORD:-******} # note");
  }

  @Test
  void aVariableThatSetsASecretOrGoesIntoAPartOfOneIsSecret() {
    Map<String, String> variables = Map.of("APP_DB_WORD", "hunter22", "X", "hunter22");
    for (Layers layers :
        List.of(
            yaml("title: ${APP_DB_WORD}").with(Layer.env("APP", variables)),
            yaml("db: {word: 'x${url}'}\nurl: ${X}\ntitle: ${X}"),
            yaml("db: {word: '${hosts[0]}'}\nhosts: [hunter22]"))) {
      assertThat(outputs(layers.withPlaceholders(variables))).doesNotContain("hunter22");
    }
  }

  @Test
  void aSecretOfAnotherProfileIsMaskedInSnippets() {
    assertThat(outputs(yaml("{'%prod': {db: {word: hunter22}}, limit: many}")))
        .contains("limit: many")
        .doesNotContain("hunter22");
  }

  @Test
  void thePasswordInAKeyIsMasked() {
    Layers layers = yaml("weights: {'pg://svc:hunter22@db/x': many}");
    assertThat(SHOP.view(layers).explain() + SHOP.view(layers).toJson() + SHOP.check(layers))
        .contains("pg://svc:******@db/x")
        .doesNotContain("hunter22");
  }

  public record Login(String user, Secret<String> word) {
    public static Login of(String text) {
      return new Login(text.split(":", -1)[0], Secret.of(text.split(":", -1)[1]));
    }
  }

  @ConfigSchema
  interface Client {
    Login login();

    default Secret<String> word() {
      return Secret.of("hunter22");
    }

    default String header() {
      return "Bearer " + word().reveal();
    }
  }

  @Test
  void aValueWithASecretPartAndOneBuiltFromADefaultSecretAreMasked() {
    Binder<Client> client = LeaksTest_ClientBinder.binder();
    Layers layers = yaml("login: me:hunter22");
    assertThat(client.load(layers).login().word().reveal()).isEqualTo("hunter22");
    assertThat(client.view(layers).explain() + client.check(layers.with(yaml("login: me"))))
        .contains("header = ", "login = ")
        .doesNotContain("hunter22");
  }

  @Test
  void withoutASchemaAVariableThatFeedsASuspectIsMasked() {
    Layers layers =
        yaml("db: {password: '${X}'}\ndsn: svc/${X}").withPlaceholders(Map.of("X", "hunter22"));
    assertThat(layers.root().explain()).contains("dsn = ").doesNotContain("hunter22");
  }
}
