package dev.bodkin.kernel;

/**
 * The loops that vectors speed up. Each handles {@code words} times 64 positions, with no tail, and
 * gives the same result in {@link ScalarKernel} and in the vector kernel.
 */
public interface Kernel {
  /** The bytes that {@link #probe} compares at each position. */
  int PROBES = 3;

  /** The bytes that {@link #teddy} reads at each position, and the tables that it looks in. */
  int TEDDY_BYTES = 5;

  /** The cells of one Teddy table: as many as the widest vector has lanes. */
  int TEDDY_CELLS = 64;

  /** Names the kernel for people. */
  String name();

  /** Returns how many cells of a Teddy table the kernel tells apart. The rest must repeat them. */
  int teddyCells();

  /**
   * Keeps the bit of a position p only if {@code text[from + p + offsets[i]] == values[i]} for the
   * three i from {@code first} on. If {@code first} is zero, all bits count as set beforehand.
   *
   * @return the number of bits left
   */
  int probe(byte[] text, int from, int[] offsets, byte[] values, int first, byte[] bits, int words);

  /**
   * Sets the bit of a position p if the five table look-ups have a bit in common. With {@code b[i]
   * = text[from + p + offsets[i]]}, table i is looked up at {@link #teddyCell teddyCell(b[i], b[(i
   * + 1) % 5])}.
   *
   * @return the number of bits that are now set
   */
  int teddy(byte[] text, int from, int[] offsets, byte[] tables, byte[] bits, int words);

  /**
   * Copies bytes to the start of {@code target}, with a to z in upper case, and writes a bit for
   * each that tells whether it is 0xC0 or more. {@code target} may be {@code source} if {@code
   * from} is 0.
   *
   * @return the number of bits set
   */
  int foldAscii(byte[] source, int from, byte[] target, byte[] bits, int words);

  /** Copies the low byte of each char. */
  void narrow(char[] source, byte[] target, int words);

  /** Hashes two bytes to a cell of a Teddy table. */
  static int teddyCell(int first, int second) {
    return (first + first + second) & (TEDDY_CELLS - 1);
  }
}
