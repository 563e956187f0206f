package dev.bodkin.overlap;

import java.util.BitSet;
import java.util.List;

/** The words that some seeds match in one text. It is as large as their extent, not the text. */
final class Cover {
  private final int start;
  private final BitSet words = new BitSet();

  Cover(List<Seed> seeds, Side side) {
    int least = Integer.MAX_VALUE;
    for (Seed seed : seeds) {
      least = Math.min(least, side.start(seed));
    }
    start = least;
    for (Seed seed : seeds) {
      words.set(side.start(seed) - start, side.end(seed) - start);
    }
  }

  int start() {
    return start;
  }

  int end() {
    return start + words.length();
  }

  int count() {
    return words.cardinality();
  }

  boolean has(int word) {
    return word >= start && words.get(word - start);
  }

  /** Returns the first unmatched word from this one on. */
  int nextGap(int word) {
    return has(word) ? start + words.nextClearBit(word - start) : word;
  }

  /** Returns the first matched word from this one on, or the largest int. */
  int nextMatch(int word) {
    int next = words.nextSetBit(Math.max(0, word - start));
    return next < 0 ? Integer.MAX_VALUE : start + next;
  }

  /** Tells whether either end of the words {@code [from, to)} is matched. */
  boolean touches(int from, int to) {
    return has(from) || has(to - 1);
  }

  /** Tells whether at least half of the matched words are among some others of the text. */
  boolean isMostlyIn(BitSet others) {
    BitSet both = others.get(start, end());
    both.and(words);
    return 2 * both.cardinality() >= count();
  }

  /** Returns the matched part of the words from the first to the last. */
  double density() {
    return (double) count() / words.length();
  }
}
