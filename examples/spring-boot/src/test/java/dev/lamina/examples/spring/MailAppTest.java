package dev.lamina.examples.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.diagnostic.ConfigException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class MailAppTest {
  @Test
  void theProfileAddsARecipientAndRemovesOne(CapturedOutput output) {
    MailApp.main(new String[0]);
    assertThat(output.getOut())
        .contains("recipients=[ops@example.com, oncall@example.com]", "application-prod.yml:4:18")
        .doesNotContain("not-a-real-one");
  }

  @Test
  void theBrokenProfileStopsStartUp(CapturedOutput output) {
    assertThatThrownBy(() -> MailApp.main(new String[] {"--spring.profiles.active=broken"}))
        .hasRootCauseInstanceOf(ConfigException.class);
    assertThat(output.getAll())
        .containsOnlyOnce("application-broken.yml:3:11")
        .contains("did you mean \"timeout\"?");
  }
}
