package dev.lamina;

import dev.lamina.internal.syntax.Scalar;

/**
 * An amount of data, written as {@code 10MB} (powers of 1000), {@code 512KiB} (powers of 1024) or a
 * number of bytes.
 *
 * <pre>{@code
 * default DataSize maxUpload() { return DataSize.parse("10MB"); }
 * }</pre>
 *
 * @param bytes the amount in bytes
 */
public record DataSize(long bytes) implements Comparable<DataSize> {
  /** Checks that the amount is not negative. */
  public DataSize {
    if (bytes < 0) {
      throw new IllegalArgumentException("a size cannot be negative: " + bytes);
    }
  }

  /**
   * Reads a size as a configuration would write it.
   *
   * @throws IllegalArgumentException if the text is not one
   */
  public static DataSize parse(String text) {
    return new DataSize((Long) Scalar.DATA_SIZE.parse(text));
  }

  @Override
  public int compareTo(DataSize other) {
    return Long.compare(bytes, other.bytes);
  }

  /** Returns the shortest exact form, which {@link #parse} reads back. */
  @Override
  public String toString() {
    long amount = bytes;
    String unit = "B";
    long decimal = 1;
    for (int power = 1; power <= 6 && bytes > 0; power++) {
      decimal *= 1000;
      if (bytes % decimal == 0 && bytes / decimal < amount) {
        amount = bytes / decimal;
        unit = "kMGTPE".charAt(power - 1) + "B";
      }
      if (Long.numberOfTrailingZeros(bytes) >= 10 * power && bytes >> (10 * power) < amount) {
        amount = bytes >> (10 * power);
        unit = "KMGTPE".charAt(power - 1) + "iB";
      }
    }
    return amount + unit;
  }
}
