package dev.bodkin.classic;

import dev.bodkin.engine.Positions;
import dev.bodkin.kernel.Pass;
import dev.bodkin.pattern.PatternSet;

/**
 * A cheap rolling hash ahead of Rabin-Karp's own, which spares it nearly all starts.
 *
 * <p>There is one window, no longer than the shortest pattern. The base and the modulus are powers
 * of two, so a step is a shift and an addition, and a char leaves the window by being shifted out.
 * A text can be made to defeat such a hash. That only brings Rabin-Karp back to all starts.
 */
final class Screen extends Pass<char[], Positions> {
  private static final int MAX_WINDOW = 16;
  private static final int CELLS_PER_PATTERN = 256;
  private static final int MAX_CELLS = 1 << 22;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final int window;
  private final int bitsPerChar;

  /** The modulus less one. */
  private final long mask;

  private final boolean alone;
  private final long only;

  /** For each cell, whether the hash of some pattern's beginning falls into it. */
  private final boolean[] wanted;

  private final int cellShift;

  Screen(PatternSet patterns) {
    window = Math.max(1, Math.min(MAX_WINDOW, patterns.minLength()));
    bitsPerChar = Math.min(Character.SIZE, Long.SIZE / window);
    mask = -1L >>> (Long.SIZE - bitsPerChar * window);
    alone = patterns.size() == 1;
    only = alone ? hash(patterns.units(0), window) & mask : 0;
    long cells = Long.highestOneBit(patterns.size() + 16L) * CELLS_PER_PATTERN;
    wanted = new boolean[(int) Math.min(MAX_CELLS, cells)];
    cellShift = Long.SIZE - Integer.numberOfTrailingZeros(wanted.length);
    for (int rank = 0; rank < patterns.size(); rank++) {
      wanted[cellOf(hash(patterns.units(rank), window))] = true;
    }
  }

  /** Lists those of the first so many starts at which a pattern may begin. */
  @Override
  protected void loop(char[] text, int from, Positions passed, int starts) {
    passed.clear();
    int end = starts + window - 1;
    long hash = hash(text, window - 1);
    for (int last = window - 1; last < end; last++) {
      if (alone) {
        last = nextWithOnlyHash(text, last, end, hash);
        hash = only;
      } else {
        hash = (hash << bitsPerChar) + text[last];
      }
      if (last < end && wanted[cellOf(hash)]) {
        passed.add(last - window + 1);
      }
    }
  }

  /** One pattern needs no table, and its loop is then half as long. */
  private int nextWithOnlyHash(char[] text, int from, int end, long before) {
    long hash = before;
    for (int last = from; last < end; last++) {
      hash = (hash << bitsPerChar) + text[last];
      if ((hash & mask) == only) {
        return last;
      }
    }
    return end;
  }

  private long hash(char[] chars, int length) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash << bitsPerChar) + chars[i];
    }
    return hash;
  }

  private int cellOf(long hash) {
    return (int) (((hash & mask) * GOLDEN_RATIO) >>> cellShift);
  }

  long bytes() {
    return wanted.length;
  }
}
