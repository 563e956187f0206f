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

  /** Spreads a hash over the cells, and pushes out the bits of chars that have left the window. */
  private final long spreader;

  /** For each cell, whether the hash of some pattern's beginning falls into it. */
  private final boolean[] wanted;

  private final int cellShift;

  Screen(PatternSet patterns) {
    window = Math.max(1, Math.min(MAX_WINDOW, patterns.minLength()));
    bitsPerChar = Math.min(Character.SIZE, Long.SIZE / window);
    spreader = GOLDEN_RATIO << (Long.SIZE - bitsPerChar * window);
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
    int[] positions = passed.reserve(starts);
    int count = 0;
    long hash = hash(text, window - 1);
    for (int last = window - 1; last < starts + window - 1; last++) {
      hash = (hash << bitsPerChar) + text[last];
      if (wanted[cellOf(hash)]) {
        positions[count++] = last - window + 1;
      }
    }
    passed.setBelow(count, starts);
  }

  private long hash(char[] chars, int length) {
    long hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (hash << bitsPerChar) + chars[i];
    }
    return hash;
  }

  private int cellOf(long hash) {
    return (int) ((hash * spreader) >>> cellShift);
  }
}
