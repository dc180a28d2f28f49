package dev.lamina.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.lamina.processor.report.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in {@code faulty} marks its bad lines with {@code // code: part of the message}. */
class CompileErrorsTest {
  private static final Pattern MARK = Pattern.compile("// ([a-z-]+): (.+)$");

  private record Expected(int line, String code, String words) {}

  static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(Build.RESOURCES.resolve("faulty"))) {
      return files.map(file -> "faulty/" + file.getFileName()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void javacReportsEveryFaultOnItsLineInOneRun(String file) throws IOException {
    List<String> errors =
        Compiler.javac()
            .withProcessors(new LaminaProcessor())
            .compile(JavaFileObjects.forResource(file))
            .errors()
            .stream()
            .map(Build::describe)
            .toList();
    assertMatches(file, errors, true);
  }

  /** It cannot point into a record, so only the file is certain. */
  @ParameterizedTest
  @MethodSource("files")
  void ecjReportsTheSameFaults(String file, @TempDir Path folder) throws IOException {
    assertMatches(file, new Build(folder, Build.Compiler.ECJ).resource(file).errors(), false);
  }

  @Test
  void aSectionTooLargeForAClassFileIsRefused(@TempDir Path folder) throws IOException {
    String getters =
        IntStream.range(0, 1200).mapToObj(i -> "int key" + i + "();").collect(Collectors.joining());
    Build build =
        new Build(folder, Build.Compiler.JAVAC)
            .source(
                "App.java", "@dev.lamina.annotations.ConfigSchema interface App {" + getters + "}");
    assertThat(build.errors())
        .singleElement()
        .asString()
        .startsWith("App.java:1: [lamina:too-many-keys] App: its 1200 keys");
  }

  @Test
  void everyMistakeInTheCatalogueHasACase() throws IOException {
    Set<String> covered = new HashSet<>();
    for (String file : files()) {
      expected(file).forEach(expected -> covered.add(expected.code()));
    }
    // These need more than a short file, and all but the last have tests of their own.
    assertThat(Stream.of(Message.values()).filter(message -> !covered.contains(message.code())))
        .containsExactly(
            Message.TOO_MANY_KEYS,
            Message.UNENFORCED_CONSTRAINT,
            Message.MISSING_NOTES,
            Message.CANNOT_WRITE,
            Message.INTERNAL_ERROR);
  }

  @Test
  void theManualListsEveryCode() throws IOException {
    List<String> listed =
        Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
            .matcher(Files.readString(Path.of("../docs/compile-errors.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Message.values()).map(Message::code).toList());
  }

  private static void assertMatches(String file, List<String> all, boolean onLine)
      throws IOException {
    List<String> errors = new ArrayList<>(all);
    errors.removeIf(error -> !error.contains("[lamina:"));
    List<Expected> missing = new ArrayList<>();
    for (Expected expected : expected(file)) {
      String place = Path.of(file).getFileName() + ":" + (onLine ? expected.line() + ":" : "");
      errors.stream()
          .filter(error -> error.startsWith(place) && error.contains(expected.words()))
          .filter(error -> error.contains("[lamina:" + expected.code() + "] "))
          .findFirst()
          .ifPresentOrElse(errors::remove, () -> missing.add(expected));
    }
    assertThat(missing).as("missing, beside the unexpected %s", errors).isEmpty();
    assertThat(errors).as("unexpected").isEmpty();
  }

  private static List<Expected> expected(String file) throws IOException {
    List<String> lines = Files.readAllLines(Build.RESOURCES.resolve(file));
    List<Expected> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        expected.add(new Expected(i + 1, mark.group(1), mark.group(2)));
      }
    }
    return expected;
  }
}
