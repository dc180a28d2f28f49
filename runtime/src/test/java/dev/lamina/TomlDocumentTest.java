package dev.lamina;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lamina.diagnostic.ConfigException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, a tilde stands for a line break. */
class TomlDocumentTest {
  @TempDir Path folder;

  private static TomlDocument parse(String text) {
    return TomlDocument.parse("app.toml", text.replace('~', '\n'));
  }

  private static String shown(TomlDocument document) {
    return document.text().replace('\n', '~');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a  =  1 # c~ | a | a  =  9 # c~
          "a!prefer" = [1] | a | "a!prefer" = 9
          a = [1, {b = 2}] | a[1].b | a = [1, {b = 9}]
          h."a.b" = 1 | h.'a.b' | h."a.b" = 9
          `` | a | a = 9~
          `` | a.b.c | [a.b]~c = 9~
          a = 1 | "b!prefer" | a = 1~"b!prefer" = 9
          a = 1 # c~~[t]~ | b | a = 1 # c~b = 9~~[t]~
          `#:schema s~# on t~[t]~` | a | `#:schema s~a = 9~~# on t~[t]~`
          [t]~  a = 1~~# on u~[u]~ | t.b | [t]~  a = 1~  b = 9~~# on u~[u]~
          [t]~a = 1~ | u.b | [t]~a = 1~~[u]~b = 9~
          [t]~a = 1~ | t.u.b | [t]~a = 1~u.b = 9~
          [t.u]~ | t.a | [t]~a = 9~~[t.u]~
          [t.u]~[z]~ | t.v.a | [t.u]~~[t.v]~a = 9~[z]~
          a.b = 1~c = 2~ | a.d | a.b = 1~a.d = 9~c = 2~
          a = {} | a.b | a = { b = 9 }
          a = { << = ${c} } | a.b | a = { << = ${c}, b = 9 }
          [d]~a = 1~[t]~<< = d # c~ | t.a | [d]~a = 1~[t]~<< = d # c~a = 9~
          a = [1] | a[1] | a = [1, 9]
          a = [~  1, # c~] | a[1] | a = [~  1, # c~  9,~]
          a = [~  1 # c~] | a[1] | a = [~  1, # c~  9~]
          [[a]]~[a.s]~[z]~ | a[1].b | [[a]]~[a.s]~~[[a]]~b = 9~[z]~
          z = 1~['a!prefer']~b = 1~ | a | z = 1~'a!prefer' = 9~
          """)
  void sets(String before, String path, String after) {
    assertThat(shown(parse(before).set(path, 9))).isEqualTo(after);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          z = 0~# above~  a = 1 # beside~b = 2~ | a | z = 0~# above~b = 2~
          a = [1, 2, 3] | a[0] | a = [2, 3]
          a = [1, 2, 3] | a[2] | a = [1, 2]
          a = [~  1, # c~  2, # d~] | a[0] | a = [~  2, # d~]
          a = { x = 1, b.c = 1, b.d = 2 } | a.b | a = { x = 1 }
          [t]~# inside~a = 1~# on u~[u]~[t.v]~ | t | `# on u~[u]~`
          [[a]]~x = 1~[a.s]~[[a]]~x = 2~ | a[0] | [[a]]~x = 2~
          'd!path'.a = 1~d.b = 2 | d.a | 'd!path'.b = 2
          a = 1 | b.c[2] | a = 1
          [d]~a = 1~[t]~<< = d | t.a | [d]~a = 1~[t]~<< = d
          """)
  void removes(String before, String path, String after) {
    assertThat(shown(parse(before).remove(path))).isEqualTo(after);
  }

  @Test
  void aMapReplacesTheBodyOfASection() {
    assertThat(shown(parse("[t] # c~a = 1~[t.u]~[z]~").set("t", Map.of("b", 2))))
        .isEqualTo("[t] # c~b = 2~[z]~");
  }

  @Test
  void writesEachKindOfValue() {
    List<Object> values =
        List.of(
            true,
            1L,
            1e21,
            Double.NEGATIVE_INFINITY,
            new BigDecimal("1.10"),
            BigDecimal.TEN,
            LocalTime.of(7, 30),
            Instant.EPOCH,
            Duration.ofSeconds(5),
            Map.of("a b", "\"\n\\\0"));
    assertThat(parse("a = 1").set("a", values).text())
        .isEqualTo(
            "a = [true, 1, 1.0E21, -inf, 1.10, 10.0, 07:30:00, 1970-01-01T00:00:00Z, \"PT5S\","
                + " { \"a b\" = \"\\\"\\n\\\\\\u0000\" }]");
  }

  @Test
  void keepsSingleQuotesWhereTheTextAllows() {
    assertThat(parse("a = 'x'").set("a", "C:\\x").text()).isEqualTo("a = 'C:\\x'");
    assertThat(parse("a = 'x'").set("a", "it's").text()).isEqualTo("a = \"it's\"");
  }

  @Test
  void refusesWhatTomlCannotHold() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    for (Object value :
        Arrays.asList(
            null,
            new Object(),
            "\ud800",
            BigInteger.TWO.pow(63),
            LocalDate.MAX,
            Map.of(1, 2),
            loop)) {
      assertThatThrownBy(() -> parse("").set("a", value))
          .isInstanceOf(ConfigException.class)
          .hasMessageContaining("TOML cannot hold");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | expected a key
          a b | the end of the path
          l[-1] | expected an index
          l[99999999999] | expected an index
          l[2] | [1] adds an item
          l.x | an array has no keys
          a.b | a single value has no keys
          d[0] | a table has no items
          t.m[0] | no array is written
          h[0] | holds only tables
          "a!prefer" | without this tag
          t.n | so it was not made
          """)
  void refusesAnEditThatCannotBeMade(String path, String message) {
    TomlDocument document = parse("a = 1~l = [1]~[d]~m = [1]~n = {}~[t]~<< = d~[[h]]");
    assertThatThrownBy(() -> document.set(path, 9))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDocumentNeverHasABrokenMerge() {
    assertThatThrownBy(() -> parse("[t]~<< = d")).hasMessageContaining("app.toml:2:6");
    assertThatThrownBy(() -> parse("[d]~[t]~<< = d").remove("d"))
        .hasMessageContaining("no table \"d\"");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void keepsEncodingMarkAndLineEnds(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\ufeff" : "") + "a = 'é'\r\n";
    Path file = Files.writeString(folder.resolve("app.toml"), text, charset);
    TomlDocument.parse(file).set("b", "ü").write(file);
    assertThat(file).hasBinaryContent((text + "b = \"ü\"\r\n").getBytes(charset));
    assertThat(folder.toFile().list()).containsExactly("app.toml");
    assertThat(TomlDocument.parse("app.toml", text).text()).isEqualTo(text);
  }

  @Test
  void leavesAFileAloneWhoseEncodingLacksACharacter() throws IOException {
    byte[] bytes = "a = 'é'\n".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("app.toml"), bytes);
    assertThatThrownBy(() -> TomlDocument.parse(file).set("b", "字").write(file))
        .hasMessageContaining("app.toml:2:6");
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void keepsLinksAndPermissions() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("real.toml"), "a = 1");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.toml"), file);
    TomlDocument.parse(link).set("a", 2).write(link);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("a = 2");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void namesAFileThatCannotBeWritten() {
    assertThatThrownBy(() -> parse("").write(folder.resolve("no/app.toml")))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("app.toml: its folder does not exist");
  }
}
