package dev.bodkin.filter;

import dev.bodkin.kernel.Longs;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Hashes a fixed number of bytes, up to 16, with two multiplications. The high bits are the good
 * ones.
 *
 * <p>The multipliers are random, so no list of patterns can be prepared to crowd a table.
 */
record PrefixHash(long first, long second) {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  static PrefixHash ofLength(int length) {
    return new PrefixHash(multiplierFor(length), multiplierFor(length - Long.BYTES));
  }

  /** Returns a multiplier that pushes all but so many bytes out of a {@code long}. */
  private static long multiplierFor(int bytes) {
    long odd = ThreadLocalRandom.current().nextLong() | 1;
    return bytes <= 0 ? 0 : odd << (Byte.SIZE * Math.max(0, Long.BYTES - bytes));
  }

  long of(byte[] bytes, int at) {
    return Longs.get(bytes, at) * first + Longs.get(bytes, at + Long.BYTES) * second;
  }
}
