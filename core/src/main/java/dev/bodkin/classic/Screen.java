package dev.bodkin.classic;

import dev.bodkin.engine.Positions;
import dev.bodkin.kernel.Pass;
import dev.bodkin.pattern.PatternSet;

/**
 * A rolling hash ahead of Rabin-Karp's own, which spares it nearly all starts. There is one window,
 * as long as the shortest pattern, and the modulus is 2<sup>64</sup>, which overflow gives for
 * free.
 *
 * <p>A text can be made to defeat such a hash. That only brings Rabin-Karp back to all starts, at
 * its usual cost.
 */
final class Screen extends Pass<char[], Positions> {
  /** Multiplying by it is a shift and an addition, which is all that one step must wait for. */
  private static final long BASE = 129;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final int CELLS_PER_PATTERN = 256;
  private static final int MAX_CELLS = 1 << 22;

  private final int length;

  /** The weight of a char as it leaves the window. */
  private final long leavingWeight;

  /** For each cell, whether the hash of some pattern's beginning falls into it. */
  private final boolean[] wanted;

  private final int shift;

  /** One pattern needs no table, and its loop is then small enough for the registers. */
  private final boolean alone;

  private final long only;

  Screen(PatternSet patterns) {
    length = patterns.minLength();
    long weight = 1;
    for (int i = 0; i < length; i++) {
      weight *= BASE;
    }
    leavingWeight = weight;
    alone = patterns.size() == 1;
    only = alone ? hash(patterns.units(0)) : 0;
    long cells = Long.highestOneBit(patterns.size() + 16L) * CELLS_PER_PATTERN;
    wanted = new boolean[(int) Math.min(MAX_CELLS, cells)];
    shift = Long.SIZE - Integer.numberOfTrailingZeros(wanted.length);
    for (int rank = 0; rank < patterns.size(); rank++) {
      wanted[cellOf(hash(patterns.units(rank)))] = true;
    }
  }

  /**
   * Lists those of the first so many starts at which a pattern may begin. It reads one char past
   * the last window.
   */
  @Override
  protected void loop(char[] text, int from, Positions passed, int starts) {
    passed.clear();
    long hash = starts > 0 ? hash(text) : 0;
    for (int start = 0; start < starts; start++) {
      if (alone) {
        start = nextWithOnlyHash(text, start, starts, hash);
        hash = only;
      }
      if (start < starts) {
        if (wanted[cellOf(hash)]) {
          passed.add(start);
        }
        hash = roll(hash, text, start);
      }
    }
  }

  private int nextWithOnlyHash(char[] text, int from, int starts, long first) {
    long hash = first;
    for (int start = from; start < starts; start++) {
      if (hash == only) {
        return start;
      }
      hash = roll(hash, text, start);
    }
    return starts;
  }

  private long roll(long hash, char[] text, int start) {
    return hash * BASE + (text[start + length] - text[start] * leavingWeight);
  }

  private int cellOf(long hash) {
    return (int) ((hash * GOLDEN_RATIO) >>> shift);
  }

  private long hash(char[] chars) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * BASE + chars[i];
    }
    return hash;
  }
}
