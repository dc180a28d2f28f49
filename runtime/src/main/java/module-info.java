/** Layered, typed configuration. Start at {@link dev.lamina.Layers}. */
module dev.lamina {
  requires transitive dev.lamina.annotations;
  requires org.snakeyaml.engine;
  requires static org.commonmark;
  requires static org.jspecify;

  exports dev.lamina;
  exports dev.lamina.bind;
  exports dev.lamina.diagnostic;
  exports dev.lamina.source;
  exports dev.lamina.spi;

  uses dev.lamina.spi.FormatReader;
}
