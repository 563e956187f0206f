package dev.bodkin.filter;

import dev.bodkin.pattern.PatternSet;

/**
 * Drops false candidates of a group without a branch, by bit sets of hashed prefixes.
 *
 * <p>The first set has each pattern's shortest prefix that the group allows. Words share such
 * prefixes with many others, so the second has the longest of four prefixes that each pattern has,
 * and a candidate must show one of the four.
 */
final class Sieve {
  private static final int[] EXTRA_LENGTHS = {0, 1, 2, 4};
  private static final int BITS_PER_PATTERN = 32;
  private static final int MIN_WORDS = 64;
  private static final int MAX_WORDS = 1 << 18;

  private final PrefixHash[] hashes = new PrefixHash[EXTRA_LENGTHS.length];
  private final long[] shortPrefixes;
  private final long[] longPrefixes;
  private final int shift;

  Sieve(Group group) {
    int wanted = Integer.highestOneBit(group.size()) * 2 / (Long.SIZE / BITS_PER_PATTERN);
    int words = Math.min(MAX_WORDS, Math.max(MIN_WORDS, wanted));
    shortPrefixes = new long[words];
    longPrefixes = new long[words];
    shift = Long.SIZE - Integer.numberOfTrailingZeros(words * Long.SIZE);
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] =
          PrefixHash.ofLength(
              Math.min(PrefixHash.MAX_LENGTH, group.minLength() + EXTRA_LENGTHS[i]));
    }
    PatternSet patterns = group.patterns();
    for (int rank : group.ranks()) {
      int longest = hashes.length - 1;
      while (group.minLength() + EXTRA_LENGTHS[longest] > patterns.length(rank)) {
        longest--;
      }
      set(shortPrefixes, hashes[0].of(patterns.lowBytes(), patterns.offset(rank)));
      set(longPrefixes, hashes[longest].of(patterns.lowBytes(), patterns.offset(rank)));
    }
  }

  /** Moves the starts that may be real to the front, and returns their number. */
  int sift(byte[] text, int offset, int[] starts, int count) {
    return siftByLong(text, offset, starts, siftByShort(text, offset, starts, count));
  }

  private int siftByShort(byte[] text, int offset, int[] starts, int count) {
    PrefixHash hash = hashes[0];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int start = starts[i];
      starts[kept] = start;
      kept += get(shortPrefixes, hash.of(text, offset + start));
    }
    return kept;
  }

  private int siftByLong(byte[] text, int offset, int[] starts, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int start = starts[i];
      starts[kept] = start;
      kept += hasLongPrefix(text, offset + start);
    }
    return kept;
  }

  /** Tells whether one start may be real. */
  boolean passes(byte[] text, int at) {
    return get(shortPrefixes, hashes[0].of(text, at)) != 0 && hasLongPrefix(text, at) != 0;
  }

  private int hasLongPrefix(byte[] text, int at) {
    return get(longPrefixes, hashes[0].of(text, at))
        | get(longPrefixes, hashes[1].of(text, at))
        | get(longPrefixes, hashes[2].of(text, at))
        | get(longPrefixes, hashes[3].of(text, at));
  }

  private void set(long[] bits, long hash) {
    int bit = (int) (hash >>> shift);
    bits[bit >>> 6] |= 1L << bit;
  }

  private int get(long[] bits, long hash) {
    int bit = (int) (hash >>> shift);
    return (int) (bits[(bit >>> 6) & (bits.length - 1)] >>> bit) & 1;
  }
}
