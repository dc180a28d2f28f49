package dev.lamina.internal.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class UserFolderTest {
  private static final Path HOME = Path.of("home").toAbsolutePath();
  private static final Path OTHER = Path.of("other").toAbsolutePath();

  private static Properties system(String os, Object home) {
    Properties system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("user.home", home.toString());
    return system;
  }

  @Test
  void onlyWindowsUsesAppData() {
    Map<String, String> variables = Map.of("APPDATA", OTHER.toString());
    assertThat(UserFolder.find(variables, system("Windows 11", HOME))).isEqualTo(OTHER);
    assertThat(UserFolder.find(variables, system("Mac OS X", HOME)))
        .isEqualTo(HOME.resolve(".config"));
    assertThat(UserFolder.find(Map.of(), system("Windows 11", HOME)))
        .isEqualTo(HOME.resolve("AppData/Roaming"));
  }

  @Test
  void accountMayHaveNoHome() {
    assertThat(UserFolder.find(Map.of(), system("Linux", "?"))).isNull();
  }
}
