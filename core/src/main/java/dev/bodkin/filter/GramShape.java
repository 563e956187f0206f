package dev.bodkin.filter;

import dev.bodkin.pattern.Spellings;

/**
 * Which bytes {@link QGrams} reads, and how often.
 *
 * <p>A pattern enters the table with its q-grams at {@code stride} offsets in a row. Where one runs
 * past a short pattern's end, it enters with every value of the bytes that are missing. The mask
 * keeps only a few bits of those bytes, so that they have few values.
 *
 * @param stride a power of two
 * @param offset the first of the offsets
 * @param mask the bits of eight bytes that are hashed; it has none past q
 * @param tableBits the logarithm of the number of cells
 */
public record GramShape(int stride, int q, int offset, long mask, int tableBits) {
  /** The most bytes that a probe reads. */
  public static final int MAX_Q = Long.BYTES;

  /** The longest stride: the starts of one word. */
  public static final int MAX_STRIDE = Long.SIZE;

  /** Returns the bits that are hashed of one byte of a q-gram. */
  public int heeded(int place) {
    return (int) (mask >>> (place * Byte.SIZE)) & 0xFF;
  }

  String describe() {
    return "hashed " + q + "-grams, stride " + stride;
  }

  /** Returns how many of some {@link Spellings} differ in the heeded bits. */
  public static int distinct(int choices, int heeded) {
    int count = 0;
    for (int which = 0; which < Spellings.CHOICES; which++) {
      count += isFirstOfItsKind(choices, which, heeded) ? 1 : 0;
    }
    return count;
  }

  static boolean isFirstOfItsKind(int choices, int which, int heeded) {
    for (int earlier = 0; earlier < which; earlier++) {
      if (((Spellings.choice(choices, earlier) ^ Spellings.choice(choices, which)) & heeded) == 0) {
        return false;
      }
    }
    return true;
  }
}
