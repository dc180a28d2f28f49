package dev.lamina.internal.syntax;

/**
 * Text that is not a value of the wanted type. The message never repeats the text, which may be a
 * secret.
 */
public final class BadValue extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String expected;

  /** The argument completes "must be", as in "a whole number". */
  public BadValue(String expected) {
    super("must be " + expected);
    this.expected = expected;
  }

  public String expected() {
    return expected;
  }
}
