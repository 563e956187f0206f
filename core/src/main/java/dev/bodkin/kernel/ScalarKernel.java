package dev.bodkin.kernel;

/** The kernel that runs anywhere. Where it can, it treats a {@code long} as eight lanes. */
public final class ScalarKernel implements Kernel {
  /** The one instance. */
  public static final ScalarKernel INSTANCE = new ScalarKernel();

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final long LOW_BITS = ~HIGH_BITS;

  private ScalarKernel() {}

  @Override
  public String name() {
    return "scalar";
  }

  @Override
  public int teddyCells() {
    return TEDDY_CELLS;
  }

  @Override
  public int probe(
      byte[] text, int from, int[] offsets, byte[] values, int first, byte[] bits, int words) {
    int a = from + offsets[first];
    int b = from + offsets[first + 1];
    int c = from + offsets[first + 2];
    long x = (values[first] & 0xFF) * ONES;
    long y = (values[first + 1] & 0xFF) * ONES;
    long z = (values[first + 2] & 0xFF) * ONES;
    int fresh = first == 0 ? 0xFF : 0;
    for (int i = 0; i < words * 8; i++) {
      long difference =
          (Longs.get(text, a + i * 8) ^ x)
              | (Longs.get(text, b + i * 8) ^ y)
              | (Longs.get(text, c + i * 8) ^ z);
      bits[i] = (byte) ((bits[i] | fresh) & zeroLanes(difference));
    }
    return Longs.countBits(bits, words);
  }

  @Override
  public int teddy(byte[] text, int from, int[] offsets, byte[] tables, byte[] bits, int words) {
    for (int p = 0; p < words * 64; p++) {
      int buckets = 0xFF;
      for (int i = 0; i < TEDDY_BYTES && buckets != 0; i++) {
        int first = text[from + p + offsets[i]];
        int second = text[from + p + offsets[(i + 1) % TEDDY_BYTES]];
        buckets &= tables[i * TEDDY_CELLS + Kernel.teddyCell(first, second)];
      }
      if (buckets != 0) {
        bits[p >>> 3] |= (byte) (1 << (p & 7));
      }
    }
    return Longs.countBits(bits, words);
  }

  @Override
  public int foldAscii(byte[] source, int from, byte[] target, byte[] bits, int words) {
    for (int i = 0; i < words * 8; i++) {
      long lanes = Longs.get(source, from + i * 8);
      long low = lanes & LOW_BITS;
      long fromA = low + (0x80 - 'a') * ONES;
      long pastZ = low + (0x7F - 'z') * ONES;
      long lowerCase = fromA & ~(pastZ | lanes) & HIGH_BITS;
      Longs.set(target, i * 8, lanes ^ (lowerCase >>> 2));
      bits[i] = (byte) gather(lanes & (lanes << 1) & HIGH_BITS);
    }
    return Longs.countBits(bits, words);
  }

  @Override
  public void narrow(char[] source, byte[] target, int words) {
    for (int i = 0; i < words * 64; i++) {
      target[i] = (byte) source[i];
    }
  }

  /** As {@link #probe} for the first two bytes and up to 64 positions, with the bits returned. */
  public static long probeWord(byte[] text, int from, int[] offsets, byte[] values, int positions) {
    long x = (values[0] & 0xFF) * ONES;
    long y = (values[1] & 0xFF) * ONES;
    long word = 0;
    for (int p = 0; p < positions; p += 8) {
      long difference =
          (Longs.get(text, from + p + offsets[0]) ^ x)
              | (Longs.get(text, from + p + offsets[1]) ^ y);
      word |= (long) zeroLanes(difference) << p;
    }
    return word;
  }

  /** Returns a bit for each of eight lanes that tells whether it is zero. */
  private static int zeroLanes(long lanes) {
    return gather(~(((lanes & LOW_BITS) + LOW_BITS) | lanes) & HIGH_BITS);
  }

  /** Packs the high bits of eight lanes, which must be the only bits set, into one byte. */
  private static int gather(long highBits) {
    return (int) ((highBits * 0x0002040810204081L) >>> 56);
  }
}
