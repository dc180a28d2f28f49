package dev.lamina.internal.read;

import static dev.lamina.internal.format.Trees.brief;
import static dev.lamina.internal.format.Trees.error;
import static dev.lamina.internal.format.Trees.text;
import static dev.lamina.internal.format.Trees.words;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.lamina.TomlDocument;
import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.format.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContentTest {
  private final List<Diagnostic> warnings = new ArrayList<>();

  @TempDir Path folder;

  private String decode(byte[] bytes) {
    return Decoding.decode("f", bytes, warnings).text();
  }

  private String read(Path file) {
    return Content.of(file).text(100_000, warnings).text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void decodesUnicodeWithAndWithoutAMark(String encoding) {
    String header = "# " + "配置文件".repeat(200) + "\n";
    for (String text : List.of("a=1", "{}", "", "名前: é😀\ufffd\r\nb: 1\r", header + "a: 1\n")) {
      assertThat(decode(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
      assertThat(decode(("\ufeff" + text).getBytes(Charset.forName(encoding)))).isEqualTo(text);
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", "\0\n", "a\0=1\n", "name = \"\0\" # a comment \0\n"})
  void aStrayZeroIsLeftForTheReaderToRefuse(String text) {
    assertThat(decode(text.getBytes(ISO_8859_1))).isEqualTo(text);
  }

  @Test
  void fallsBackToWindows1252WithAWarning() {
    assertThat(decode("a: 1\nb: café €".getBytes(Charset.forName("windows-1252"))))
        .isEqualTo("a: 1\nb: café €");
    assertThat(warnings).extracting(Trees::brief).containsExactly("encoding f:2:7");
  }

  /** UTF-8, but for each ¤, which becomes the Latin-1 byte of é. */
  private static byte[] withStrayBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1).replace("Â¤", "é").getBytes(ISO_8859_1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Zoë", "Erdős", "名前", "😀", "it’s"})
  void aStrayByteDoesNotSpoilTheUtf8AroundIt(String name) {
    for (String mark : List.of("", "\ufeff")) {
      assertThat(decode(withStrayBytes(mark + "a: " + name + "\n# ¤t¤")))
          .isEqualTo("a: " + name + "\n# été");
    }
    assertThat(warnings)
        .extracting(Trees::brief)
        .containsExactly("encoding f:2:3", "encoding f:2:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"„Gruß“", "“CAFÉ”", "“café…”", "«\u00a0ÉTÉ\u00a0»"})
  void windows1252ThatIsPartlyValidUtf8ByChanceStaysWhole(String text) {
    assertThat(decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
  }

  @Test
  void anotherMultiByteEncodingIsNotTakenForUtf8() {
    decode("a: 鼓遍杯超".getBytes(Charset.forName("GBK")));

    assertThat(warnings).singleElement().asString().contains("the file is not UTF-8");
  }

  @Test
  void anEditKeepsTheStrayBytesOfOtherLines() throws IOException {
    String text = "# ¤ ë\r\nname = 'Zoë'\r\nn = 1\r\n# ¤";
    Path file = Files.write(folder.resolve("a.toml"), withStrayBytes(text));

    TomlDocument.parse(file).set("n", 2).write(file);

    assertThat(file).hasBinaryContent(withStrayBytes(text.replace('1', '2')));
  }

  @ParameterizedTest
  @CsvSource({
    "efbbbf610a62e9, f:2:2, UTF-8",
    "fffe61000a0000d86200, f:2:1, UTF-16LE",
    "feff006100, f:1:2, UTF-16BE",
    "fffe00006100000000001100, f:1:2, UTF-32LE",
    "61e981, f:1:3, Windows-1252"
  })
  void brokenBytesAreALocatedError(String hex, String where, String encoding) {
    Diagnostic error = error(() -> decode(java.util.HexFormat.of().parseHex(hex)));
    assertThat(brief(error)).isEqualTo("encoding " + where);
    assertThat(error.message()).contains(encoding);
  }

  @Test
  void theSizeLimitIsExact() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "0123456789".repeat(10_000));
    assertThat(read(file)).isEqualTo("0123456789".repeat(10_000));
    assertThat(words(error(() -> Content.of(file).text(99_999, warnings))))
        .contains(file.toString(), "99999 bytes", "withMaxFileBytes");
  }

  @Test
  void textInMemoryIsMeasuredAsUtf8() {
    assertThat(Content.of("f", "\ufeffé😀").text(9, List.of()).text()).isEqualTo("é😀");
    assertThat(brief(error(() -> Content.of("f", "é😀").text(5, List.of()))))
        .isEqualTo("limit-exceeded f");
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 0;
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return length;
          }
        };
    Content content =
        new FileContent(Path.of("f")) {
          @Override
          public InputStream open() {
            return endless;
          }
        };
    assertThat(words(error(() -> content.text(16 << 20, warnings)))).contains("16 MiB");
  }

  @Test
  void namesAMissingFileAndAFolder() {
    Path missing = folder.resolve("missing.yaml");
    assertThat(brief(error(() -> read(missing)))).isEqualTo("file-not-found " + missing);
    assertThat(words(error(() -> read(folder)))).contains(folder.toString(), "a folder");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDanglingLinkIsBrokenRatherThanMissing() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("gone"));
    assertThat(brief(error(() -> read(link)))).isEqualTo("unreadable-file " + link);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void namesAFileThatMayNotBeRead() throws IOException {
    Path file = Files.setPosixFilePermissions(Files.createFile(folder.resolve("a")), Set.of());
    assumeFalse(Files.isReadable(file), "root may read anything");
    assertThat(words(error(() -> read(file)))).contains("permission denied");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readsAPipe() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    String text = "a: 1\n".repeat(19_000);
    FutureTask<Path> writer = new FutureTask<>(() -> Files.writeString(pipe, text));
    new Thread(writer).start();
    assertThat(read(pipe)).isEqualTo(text);
    assertThat(writer.get()).isEqualTo(pipe);
  }

  @Test
  void readsFromAnotherFileSystem() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      assertThat(read(Files.writeString(zip.getPath("a.yaml"), "a: 1"))).isEqualTo("a: 1");
    }
  }
}
