package dev.lamina.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

@SpringBootTest(
    properties = {"app.mail.hosts=test", "spring.main.banner-mode=off", "logging.level.root=warn"},
    args = "--app.mail.host=argument")
@ActiveProfiles("ci")
class SpringBootTestTest {
  @SpringBootConfiguration
  @EnableConfigSchemas(MailConfig.class)
  static class App {}

  @DynamicPropertySource
  static void port(DynamicPropertyRegistry registry) {
    registry.add("app.mail.port", () -> 2525);
  }

  @Test
  void aTestsPropertiesAreLayers(@Autowired MailConfig mail) {
    assertThat(mail.hosts()).containsExactly("profile", "test");
    assertThat(mail.host()).isEqualTo("argument");
    assertThat(mail.port()).isEqualTo(2525);
    assertThat(MailConfigBinder.origins(mail).timeout().orElseThrow())
        .hasToString("application-ci.yml:4:14");
  }
}
