package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.kernel.Longs;

/**
 * Rabin-Karp's idea at machine speed: hash q bytes of the text every {@code stride} bytes, with one
 * multiplication, and look the hash up.
 *
 * <p>The q-grams at the first {@code stride} offsets of each pattern are in the table, so every
 * occurrence is met by exactly one probe. A cell holds one bit for each of those offsets, in the
 * order in which the bitmap wants them: no probe branches.
 */
public final class QGrams implements Filter {
  /** The most bytes that a probe reads. */
  public static final int MAX_Q = Long.BYTES;

  /** The longest stride: the starts of one word. */
  public static final int MAX_STRIDE = Long.SIZE;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int q;
  private final int stride;
  private final long multiplier;
  private final int shift;

  /** The table for strides of two to eight. */
  private final byte[] cells;

  /** The table for longer strides; and for a stride of one, where a cell is a single bit. */
  private final long[] wideCells;

  /**
   * Indexes a group.
   *
   * @param stride a power of two; {@code stride + q - 1} must fit the shortest pattern
   * @param tableBits the logarithm of the number of cells
   */
  public QGrams(Group group, int q, int stride, int tableBits) {
    this.q = q;
    this.stride = stride;
    multiplier = GOLDEN_RATIO << (Long.SIZE - Byte.SIZE * q); // pushes the bytes past q out
    shift = Long.SIZE - tableBits;
    boolean narrow = stride > 1 && stride <= Byte.SIZE;
    cells = new byte[narrow ? 1 << tableBits : 0];
    wideCells = new long[narrow ? 0 : (1 << tableBits) / (stride == 1 ? Long.SIZE : 1)];
    byte[] bytes = group.patterns().lowBytes();
    for (int rank : group.ranks()) {
      for (int offset = 0; offset < stride; offset++) {
        int cell = hash(bytes, group.patterns().offset(rank) + offset, multiplier, shift);
        long bit = 1L << (stride - 1 - offset);
        if (narrow) {
          cells[cell] |= (byte) bit;
        } else if (stride == 1) {
          wideCells[cell >>> 6] |= 1L << cell;
        } else {
          wideCells[cell] |= bit;
        }
      }
    }
  }

  @Override
  public int mark(Block block, byte[] bits, int words) {
    byte[] text = block.bytes();
    int from = block.offset() + stride - 1;
    // One loop a stride: with the stride a variable, they run at a fraction of the speed.
    switch (stride) {
      case 1 -> everyByte(text, from, bits, words * 8, wideCells, multiplier, shift);
      case 2 -> everySecond(text, from, bits, words * 8, cells, multiplier, shift);
      case 4 -> everyFourth(text, from, bits, words * 8, cells, multiplier, shift);
      case 8 -> everyEighth(text, from, bits, words * 8, cells, multiplier, shift);
      default -> sparsely(text, from, bits, words);
    }
    return Longs.countBits(bits, words);
  }

  @Override
  public long markWord(byte[] text, int from, int starts) {
    long word = 0;
    for (int start = 0; start < starts; start += stride) {
      int at = from + start + stride - 1;
      long found;
      if (cells.length > 0) {
        found = probe(text, at, cells, multiplier, shift) & 0xFF;
      } else {
        found =
            stride == 1
                ? probeBit(text, at, wideCells, multiplier, shift)
                : wideCells[hash(text, at, multiplier, shift)];
      }
      word |= found << start;
    }
    return word;
  }

  private static void everyByte(
      byte[] text, int from, byte[] bits, int count, long[] cells, long multiplier, int shift) {
    for (int i = 0; i < count; i++) {
      int at = from + i * 8;
      int found = probeBit(text, at + 7, cells, multiplier, shift);
      found = 2 * found + probeBit(text, at + 6, cells, multiplier, shift);
      found = 2 * found + probeBit(text, at + 5, cells, multiplier, shift);
      found = 2 * found + probeBit(text, at + 4, cells, multiplier, shift);
      found = 2 * found + probeBit(text, at + 3, cells, multiplier, shift);
      found = 2 * found + probeBit(text, at + 2, cells, multiplier, shift);
      found = 2 * found + probeBit(text, at + 1, cells, multiplier, shift);
      bits[i] = (byte) (2 * found + probeBit(text, at, cells, multiplier, shift));
    }
  }

  private static void everySecond(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long multiplier, int shift) {
    for (int i = 0; i < count; i++) {
      int at = from + i * 8;
      int found = probe(text, at + 6, cells, multiplier, shift);
      found = 4 * found + probe(text, at + 4, cells, multiplier, shift);
      found = 4 * found + probe(text, at + 2, cells, multiplier, shift);
      bits[i] = (byte) (4 * found + probe(text, at, cells, multiplier, shift));
    }
  }

  private static void everyFourth(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long multiplier, int shift) {
    for (int i = 0; i < count; i++) {
      int at = from + i * 8;
      int found = probe(text, at + 4, cells, multiplier, shift);
      bits[i] = (byte) (16 * found + probe(text, at, cells, multiplier, shift));
    }
  }

  private static void everyEighth(
      byte[] text, int from, byte[] bits, int count, byte[] cells, long multiplier, int shift) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) probe(text, from + i * 8, cells, multiplier, shift);
    }
  }

  private void sparsely(byte[] text, int from, byte[] bits, int words) {
    int end = words * Long.SIZE;
    for (int start = 0; start < end; start += stride) {
      long found = wideCells[hash(text, from + start, multiplier, shift)];
      if (found != 0) {
        int at = start / Long.SIZE * Long.BYTES;
        Longs.set(bits, at, Longs.get(bits, at) | (found << (start % Long.SIZE)));
      }
    }
  }

  private static int probe(byte[] text, int at, byte[] cells, long multiplier, int shift) {
    // The mask changes nothing, but shows the compiler that the index is in range.
    return cells[hash(text, at, multiplier, shift) & (cells.length - 1)];
  }

  private static int probeBit(byte[] text, int at, long[] cells, long multiplier, int shift) {
    int cell = hash(text, at, multiplier, shift);
    return (int) (cells[(cell >>> 6) & (cells.length - 1)] >>> cell) & 1;
  }

  private static int hash(byte[] bytes, int at, long multiplier, int shift) {
    return (int) ((Longs.get(bytes, at) * multiplier) >>> shift);
  }

  @Override
  public String describe() {
    return "hashed " + q + "-grams, stride " + stride;
  }
}
