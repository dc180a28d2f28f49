package dev.lamina.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Starts real applications on the files of a folder, and on variables of the test's choosing. */
final class Apps {
  @EnableConfigSchemas(MailConfig.class)
  static class MailApp {}

  private final Path folder;
  private final Map<String, Object> variables = new LinkedHashMap<>();
  private final StandardEnvironment environment = new StandardEnvironment();
  private final SpringApplication application;

  Apps(Path folder, Class<?>... classes) {
    this.folder = folder;
    application = new SpringApplication(classes);
    application.setWebApplicationType(WebApplicationType.NONE);
    application.setBannerMode(Banner.Mode.OFF);
    application.setLogStartupInfo(false);
    application.setRegisterShutdownHook(false);
    application.setEnvironment(environment);
    String name = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
    environment
        .getPropertySources()
        .replace(name, new SystemEnvironmentPropertySource(name, variables));
  }

  Apps file(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  Apps variable(String name, String value) {
    variables.put(name, value);
    return this;
  }

  Apps source(PropertySource<?> highest) {
    environment.getPropertySources().addFirst(highest);
    return this;
  }

  Apps variablePrefix(String prefix) {
    application.setEnvironmentPrefix(prefix);
    return this;
  }

  ConfigurableApplicationContext run(String... args) {
    application.setDefaultProperties(
        Map.of("spring.config.location", "file:" + folder + "/", "logging.level.root", "warn"));
    return application.run(args);
  }

  <T> T bean(Class<T> type, String... args) {
    try (ConfigurableApplicationContext context = run(args)) {
      return context.getBean(type);
    }
  }

  /** The report, with the folder left out of its paths. */
  String report(String... args) {
    Throwable failure = catchThrowable(() -> run(args).close());
    assertThat(failure).hasRootCauseInstanceOf(ConfigException.class);
    return NestedExceptionUtils.getMostSpecificCause(failure)
        .getMessage()
        .replace(folder + folder.getFileSystem().getSeparator(), "");
  }
}
