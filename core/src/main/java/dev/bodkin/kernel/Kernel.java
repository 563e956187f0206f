package dev.bodkin.kernel;

/**
 * The loops on the Vector API. Each handles {@code words} times 64 positions, with no tail, and has
 * a bit for each: position p is bit p % 8 of byte p / 8.
 */
public interface Kernel {
  /** The bytes that {@link #teddy} reads at each position, and the tables that it looks in. */
  int TEDDY_BYTES = 5;

  /** The cells of one Teddy table: as many as the widest vector has lanes. */
  int TEDDY_CELLS = 64;

  /** Returns the bytes in a vector. Teddy tells so many cells apart; the rest must repeat them. */
  int lanes();

  /**
   * Keeps the bits of the positions that pass a test, and returns their number.
   *
   * @param fresh all ones if every bit counts as set beforehand, or else zero
   */
  int keep(byte[] text, int from, ByteTest test, long fresh, byte[] bits, int words);

  /** Sets the bits of the positions that pass either test. */
  void add(byte[] text, int from, PairTest test, PairTest other, byte[] bits, int words);

  /**
   * Sets the bit of a position p if the five table look-ups have a bit in common. With {@code b[i]
   * = text[from + p + offsets[i]]}, table i is looked up at {@link #teddyCell teddyCell(b[i], b[(i
   * + 1) % 5])}.
   */
  void teddy(byte[] text, int from, int[] offsets, byte[] tables, byte[] bits, int words);

  /** Copies the low byte of each char. */
  void narrow(char[] source, byte[] target, int words);

  /** Hashes two bytes to a cell of a Teddy table. */
  static int teddyCell(int first, int second) {
    return (first + first + second) & (TEDDY_CELLS - 1);
  }
}
