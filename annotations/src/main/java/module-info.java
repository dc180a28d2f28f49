/** The annotations that declare a configuration schema. */
@SuppressWarnings("module") // The runtime is compiled after this module.
module dev.lamina.annotations {
  requires static org.jspecify;

  exports dev.lamina.annotations;
  exports dev.lamina.internal.syntax to
      dev.lamina;
}
