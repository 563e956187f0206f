package dev.bodkin.filter;

import dev.bodkin.kernel.Lanes;
import dev.bodkin.kernel.Longs;
import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternSet;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds each candidate's <i>key</i>, and drops most false candidates on the way, without a branch.
 *
 * <p>A key should be long, so that few patterns share it, but no longer than a pattern that occurs.
 * So the first units, as many as the shortest pattern has, lead to the key's length: that of the
 * shortest pattern which begins with them. All patterns that occur at one start have the same key.
 *
 * <p>The hashes' multipliers are random, so no list of patterns can be prepared to crowd a table.
 */
final class Sieve {
  static final int MAX_KEY_LENGTH = 2 * Long.BYTES;

  private static final int LENGTH_CELLS_PER_PATTERN = 16;
  private static final int BITS_PER_PATTERN = 32;
  private static final int MIN_CELLS = 1 << 9;

  /** The lengths grow past the second-level cache only to give each pattern a cell or two. */
  private static final int CACHED_CELLS = 1 << 17;

  private static final int MAX_WORDS = 1 << 18;

  /** For each length, what the first and the second eight bytes of a key are multiplied by. */
  private final long[] multipliers = new long[4 * MAX_KEY_LENGTH];

  private final int headLength;

  /** The bits of the first units that are hashed: if case is ignored, not that of ASCII's case. */
  private final long heeded;

  private final byte[] keyLengths;
  private final int lengthShift;
  private final long[] keys;
  private final int keyShift;

  Sieve(PatternSet patterns) {
    for (int length = 1; length <= MAX_KEY_LENGTH; length++) {
      multipliers[2 * length] = multiplierFor(length);
      multipliers[2 * length + 1] = multiplierFor(length - Long.BYTES);
    }
    headLength = Math.min(MAX_KEY_LENGTH, patterns.minLength());
    heeded = patterns.folding() == Folding.NONE || !patterns.isAscii() ? -1 : Lanes.spread(~0x20);
    long size = Integer.highestOneBit(patterns.size()) * 2L;
    long cached = Math.min(CACHED_CELLS, size * LENGTH_CELLS_PER_PATTERN);
    keyLengths = new byte[(int) Math.max(MIN_CELLS, Math.max(cached, size))];
    lengthShift = Long.SIZE - Integer.numberOfTrailingZeros(keyLengths.length);
    long words = Math.max(MIN_CELLS, size * BITS_PER_PATTERN) / Long.SIZE;
    keys = new long[(int) Math.min(MAX_WORDS, words)];
    keyShift = Long.SIZE - Integer.numberOfTrailingZeros(keys.length * Long.SIZE);

    byte[] bytes = patterns.lowBytes();
    for (int rank = 0; rank < patterns.size(); rank++) {
      int at = patterns.offset(rank);
      int cell = lengthCell(Longs.get(bytes, at), Longs.get(bytes, at + Long.BYTES));
      int most = keyLengths[cell] == 0 ? MAX_KEY_LENGTH : keyLengths[cell];
      keyLengths[cell] = (byte) Math.min(most, patterns.length(rank));
    }
    for (int rank = 0; rank < patterns.size(); rank++) {
      long first = Longs.get(bytes, patterns.offset(rank));
      long second = Longs.get(bytes, patterns.offset(rank) + Long.BYTES);
      int bit = (int) (key(first, second, keyLength(first, second)) >>> keyShift);
      keys[bit >>> 6] |= 1L << bit;
    }
  }

  /** Returns a multiplier that pushes all but so many bytes out of a {@code long}. */
  private static long multiplierFor(int bytes) {
    long odd = ThreadLocalRandom.current().nextLong() | 1;
    return bytes <= 0 ? 0 : odd << (Byte.SIZE * Math.max(0, Long.BYTES - bytes));
  }

  /** Returns the length of a key. */
  static int lengthOf(long key) {
    return (int) key & (2 * MAX_KEY_LENGTH - 1);
  }

  long bytes() {
    return keyLengths.length + (long) Long.BYTES * keys.length;
  }

  /** Tells whether the first step gives the same for bytes that are not folded yet. */
  boolean takesRawBytes() {
    return heeded != -1;
  }

  /** Moves the starts that may be real to the front, with their keys' lengths, and counts them. */
  int siftByHead(byte[] text, int offset, int[] starts, long[] lengths, int count) {
    long first = multipliers[2 * headLength];
    long second = multipliers[2 * headLength + 1];
    byte[] cells = keyLengths;
    for (int i = 0; i < count; i++) {
      int start = starts[i];
      long hash = (Longs.get(text, offset + start) & heeded) * first;
      if (second != 0) {
        hash += (Longs.get(text, offset + start + Long.BYTES) & heeded) * second;
      }
      lengths[i] = cells[(int) (hash >>> lengthShift) & (cells.length - 1)];
    }
    return dropZeros(starts, lengths, count);
  }

  /** The second step, which turns each length into a key. */
  int siftByKey(byte[] text, int offset, int[] starts, long[] found, int count) {
    for (int i = 0; i < count; i++) {
      int at = offset + starts[i];
      long key = key(Longs.get(text, at), Longs.get(text, at + Long.BYTES), (int) found[i]);
      found[i] = key & -bitFor(key);
    }
    return dropZeros(starts, found, count);
  }

  /**
   * Keeps the starts whose values are not zero. In the loop that reads the tables, where to write
   * would depend on each read, and the next would wait for it.
   */
  private static int dropZeros(int[] starts, long[] values, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long value = values[i];
      starts[kept] = starts[i];
      values[kept] = value;
      kept += (int) ((value | -value) >>> 63);
    }
    return kept;
  }

  /** Returns the key at an index, or zero if no pattern occurs there. The text needs no slack. */
  long keyAt(byte[] text, int at) {
    long first = Longs.getPadded(text, at);
    long second = at < text.length - Long.BYTES ? Longs.getPadded(text, at + Long.BYTES) : 0;
    int length = keyLength(first, second);
    long key = key(first, second, length);
    return key * bitFor(key);
  }

  /** A key is a hash, whose high bits are the good ones, with the length in its lowest five. */
  private long key(long first, long second, int length) {
    return (hash(first, second, length) & -(2 * MAX_KEY_LENGTH)) | length;
  }

  private int keyLength(long first, long second) {
    return keyLengths[lengthCell(first, second) & (keyLengths.length - 1)];
  }

  private int lengthCell(long first, long second) {
    return (int) (hash(first & heeded, second & heeded, headLength) >>> lengthShift);
  }

  private long hash(long first, long second, int length) {
    return first * multipliers[2 * length] + second * multipliers[2 * length + 1];
  }

  private int bitFor(long key) {
    int bit = (int) (key >>> keyShift);
    return (int) (keys[(bit >>> 6) & (keys.length - 1)] >>> bit) & 1;
  }
}
