package dev.lamina.cli;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import dev.lamina.spi.LayerWriter;
import java.util.Set;

/** An app's own format. Only the tests that want it list it as a service. */
public final class WordsFormat implements FormatReader {
  @Override
  public Set<String> extensions() {
    return Set.of("words");
  }

  @Override
  public void read(SourceText file, LayerWriter out, Context context) {
    SourceInfo all = new SourceInfo.FileSpan(file, 0, file.text().length());
    out.key("words", all).beginList(all);
    for (String word : file.text().split(" ", -1)) {
      out.text(word, all);
    }
    out.end();
  }
}
