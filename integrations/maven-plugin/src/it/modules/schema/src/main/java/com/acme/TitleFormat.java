package com.acme;

import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceText;
import dev.lamina.spi.FormatReader;
import dev.lamina.spi.LayerWriter;
import java.util.Set;

/** A file that holds nothing but the title. */
public final class TitleFormat implements FormatReader {
  @Override
  public Set<String> extensions() {
    return Set.of("title");
  }

  @Override
  public void read(SourceText file, LayerWriter out, Context context) {
    SourceInfo all = new SourceInfo.FileSpan(file, 0, file.text().length());
    out.key("title", all).text(file.text().strip(), all);
  }
}
