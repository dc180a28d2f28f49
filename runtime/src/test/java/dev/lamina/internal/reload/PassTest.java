package dev.lamina.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.internal.discovery.Chain;
import dev.lamina.internal.discovery.PathAddress;
import dev.lamina.internal.read.ReadOptions;
import dev.lamina.internal.sourcemap.Sidecars;
import dev.lamina.internal.tree.Bounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassTest {
  @TempDir Path dir;

  /** The stamp is of other bytes than are read, as if the file had changed and been put back. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      app.yaml    | port: 1
      page.md     | ---¶port: 1¶---
      script.py   | # ---¶# port: 1¶# ---
      small.ipynb | {"cells":[],"nbformat":4}
      large.ipynb | {"cells":[],"nbformat":4,"metadata":{"filler":"that makes it stream: 1"}}
      """)
  void aFileThatChangesWhileItIsReadIsRefused(String name, String text) throws IOException {
    Path file = Files.writeString(dir.resolve(name), text.replace('¶', '\n'));
    ReadOptions reading = new ReadOptions(new Bounds(40, 999, 9, 99, 9), null, new Sidecars(null));
    Chain chain = new Chain(List.of(new PathAddress(file, null, true)), reading, List.of(), null);
    Pass before = Pass.run(chain, List.of(), Stamps.NONE, Asking.AFRESH);
    assertThat(before.trees(Stamps.NONE)).hasSize(1);

    Files.writeString(file, "\n", StandardOpenOption.APPEND);
    Pass torn = Pass.run(chain, List.of(), before.stamps(), Asking.AFRESH);

    assertThatThrownBy(() -> torn.trees(Stamps.NONE)).hasMessageContaining("keep changing");
  }
}
