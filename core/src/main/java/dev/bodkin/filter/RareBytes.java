package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import dev.bodkin.pattern.PatternSet;
import java.util.Arrays;

/**
 * The filter for one pattern: a start passes if the text has the pattern's three rarest bytes at
 * their offsets.
 *
 * <p>Rarity is a guess, and DNA has no rare bytes. So while too many starts of a block pass, three
 * more bytes are compared. The filter overwrites the bitmap, and cannot share it with another.
 */
public final class RareBytes implements Filter {
  private static final int MAX_PASSES = 3;

  /** Another pass costs about as much as verifying one candidate in so many words. */
  private static final int WORDS_PER_CANDIDATE = 2;

  private final int[] offsets;
  private final byte[] values;

  /** Chooses the bytes, for a set of one. */
  public RareBytes(PatternSet patterns) {
    int length = patterns.length(0);
    int passes = Math.min(MAX_PASSES, (length + Kernel.PROBES - 1) / Kernel.PROBES);
    offsets = new int[passes * Kernel.PROBES];
    values = new byte[offsets.length];
    int[] counts = new int[256];
    for (int i = 0; i < length; i++) {
      counts[patterns.unit(0, i) & 0xFF]++;
    }
    Arrays.fill(offsets, -2);
    for (int probe = 0; probe < offsets.length; probe++) {
      offsets[probe] = probe < length ? rarestUnused(patterns, counts) : offsets[0];
      values[probe] = (byte) patterns.unit(0, offsets[probe]);
    }
  }

  private int rarestUnused(PatternSet patterns, int[] counts) {
    int length = patterns.length(0);
    int best = 0;
    long bestScore = Long.MAX_VALUE;
    for (int i = 0; i < length; i++) {
      char unit = patterns.unit(0, i);
      // A byte that the pattern repeats is likely to be common in the text it is sought in.
      long score = Commonness.of(unit) + 500L * (counts[unit & 0xFF] - 1) / length;
      for (int k = 0; k < offsets.length && score < bestScore; k++) {
        if (offsets[k] == i) {
          score = Long.MAX_VALUE;
        } else if (Math.abs(offsets[k] - i) == 1) {
          score += score / 2; // neighbours tend to occur together
        }
      }
      if (score < bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }

  @Override
  public int mark(Block block, byte[] bits, int words) {
    Kernel kernel = Routine.PROBE.kernel(0);
    int first = 0;
    int left = Integer.MAX_VALUE;
    int before;
    do {
      before = left;
      left = kernel.probe(block.bytes(), block.offset(), offsets, values, first, bits, words);
      first += Kernel.PROBES;
      // A pass that removed little shows that what is left is real.
    } while (left * WORDS_PER_CANDIDATE > words && left < before / 2 && first < offsets.length);
    return left;
  }

  @Override
  public String describe() {
    return "rare bytes";
  }
}
