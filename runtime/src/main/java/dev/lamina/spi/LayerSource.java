package dev.lamina.spi;

/**
 * Gives layers from somewhere that Lamina does not know, such as a database. Add it to a chain with
 * {@code LayersBuilder.source}.
 *
 * <pre>{@code
 * LayerSource table = layers -> {
 *   LayerWriter out = layers.add("settings table");
 *   settings.forEach((key, value) -> {
 *     SourceInfo row = new SourceInfo.Provenance(SourceInfo.Provenance.Kind.CODE, "row " + key);
 *     out.property(key, row).text(value, row);
 *   });
 * };
 * Layers layers = Layers.builder().classpath("defaults.yaml").source(table).build();
 * }</pre>
 */
@FunctionalInterface
public interface LayerSource {
  /** Takes the layers of one reading, lowest first. Do not implement this interface. */
  interface Output {
    /** Starts a layer. */
    LayerWriter add(String name);

    /**
     * Adds a layer that is read as a file of this name would be.
     *
     * @param shownAs what origins and errors call it
     * @return false, having added nothing, if the name tells no format
     */
    boolean addFile(String name, String shownAs, byte[] content);
  }

  /**
   * Gives the layers as they are now. It is called for each {@code build()}, and when a {@code
   * LiveConfig} starts or is told to {@code reload()}.
   *
   * @throws Exception if they cannot be had. A {@code ConfigException} is passed on; any other
   *     becomes an error with its message.
   */
  void read(Output layers) throws Exception;

  /**
   * As {@link #read}, for the readings that a {@code LiveConfig} starts itself: after a hint, after
   * an edit to a file, or to try again after a failure. It is called only while a {@link #watch} is
   * open. So a source that follows its store can give what it last heard, or throw why it hears
   * nothing, without asking again. That must never be older than what {@code read} has given.
   */
  default void readKnown(Output layers) throws Exception {
    read(layers);
  }

  /**
   * Starts to tell a {@code LiveConfig} when it is worth reading again, as after a change or a
   * failure. This is called before the first reading. The hint may be given on any thread and as
   * often as you like, and returns at once. A source that serves several of them is watched once by
   * each.
   *
   * @return what stops the hints; the {@code LiveConfig} closes it
   */
  default AutoCloseable watch(Runnable hint) {
    return () -> {};
  }
}
