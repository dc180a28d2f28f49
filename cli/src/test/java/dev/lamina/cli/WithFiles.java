package dev.lamina.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A folder for the files that a test gives to the command. */
abstract class WithFiles {
  static final String SCHEMA = "--schema=dev.lamina.cli.schemas.Service";
  static final String MAIL = "--schema=dev.lamina.cli.schemas.Mail";

  @TempDir Path folder;

  String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  String base() throws IOException {
    return file("base.yaml", "version: 1.10\nhosts: [a]\nserver:\n  port: 80\ndsn: hunter1\n");
  }

  String shown(String text) {
    return text.replace(folder + File.separator, "");
  }
}
