package dev.lamina.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;

/** The goal, on a project whose class path is that of these tests. BuildsIT has whole builds. */
final class Build {
  final CheckMojo mojo = new CheckMojo();

  private final Path folder;
  private final StringBuilder log = new StringBuilder();

  Build(Path folder) {
    this.folder = folder;
    mojo.basedir = folder.toFile();
    mojo.schema = Shop.class.getName();
    mojo.classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence text) {
            log.append("[INFO] ").append(text).append('\n');
          }

          @Override
          public void warn(CharSequence text) {
            log.append("[WARNING] ").append(text).append('\n');
          }

          @Override
          public void error(CharSequence text) {
            log.append("[ERROR] ").append(text).append('\n');
          }
        });
  }

  String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return name;
  }

  /** The log, which after a failure ends with FAILED and the reason. */
  String run() {
    log.setLength(0);
    try {
      mojo.execute();
    } catch (MojoFailureException e) {
      log.append("FAILED ").append(e.getMessage());
    }
    return log.toString().replace(folder + File.separator, "/").strip();
  }
}
