package dev.bodkin.kernel;

/**
 * The loops on the Vector API. A pass counts words of 64 positions, with no tail, and writes a bit
 * for each: position p is bit p % 8 of byte p / 8.
 */
public interface Kernel {
  /** The most rows that {@link #teddy} looks in. */
  int TEDDY_BYTES = 5;

  /** The length of a row in an array of rows: as many bytes as the widest vector has lanes. */
  int ROW = 64;

  /** Returns the bytes in a vector. Only so many of each row are read. */
  int lanes();

  /** Returns a pass that writes whether each position passes a test. */
  Pass<byte[], byte[]> testing(ByteTest test);

  /**
   * Returns a pass that writes whether the look-ups for a position p have a bit in common. With
   * {@code b[i] = text[from + p + offsets[i]]}, row i is looked up at the low bits of {@code b[i]}
   * if there are three or four offsets, and at those of {@link #pairCell pairCell(b[i], b[(i + 1) %
   * 5])} if there are five.
   */
  Pass<byte[], byte[]> teddy(int[] offsets, byte[] rows);

  /** Copies the low byte of each char. */
  void narrow(char[] source, byte[] target, int words);

  /** Hashes two bytes to a cell of a row. */
  static int pairCell(int first, int second) {
    return first + first + second;
  }
}
