package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import dev.bodkin.kernel.ScalarKernel;
import dev.bodkin.pattern.PatternSet;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The filter for one pattern: a start passes if the text has the pattern's three rarest bytes at
 * their offsets. It overwrites the bitmap, and so cannot share it with another filter.
 *
 * <p>Rarity is a guess, and DNA has no rare bytes. So while too many starts of a block pass, three
 * more bytes are compared; and if that keeps happening, the bytes are chosen anew from a count of
 * the text.
 */
public final class RareBytes implements Filter {
  private static final int MAX_PASSES = 3;

  /** Another pass costs about as much as verifying one candidate in so many words. */
  private static final int WORDS_PER_CANDIDATE = 2;

  /** A block is crowded if the first pass leaves more than one candidate in so many words. */
  private static final int CROWDED = 8;

  /** The crowded blocks before the first new choice. It doubles with each, as they may not help. */
  private static final int FIRST_PATIENCE = 8;

  private static final int MAX_PATIENCE = 4096;

  /** The bytes that are counted. A shorter block says too little. */
  private static final int SAMPLE = 2048;

  /** Bytes of the pattern, rarest first. */
  private static final class Probes {
    final int[] offsets;
    final byte[] values;

    Probes(int count) {
      offsets = new int[count];
      values = new byte[count];
    }
  }

  private final PatternSet patterns;
  private final int length;
  private volatile Probes probes;

  // Threads race on these two, which can only move the next choice.
  private int crowdedBlocks;
  private int patience = FIRST_PATIENCE;

  /** Chooses the bytes, for a set of one. */
  public RareBytes(PatternSet patterns) {
    this.patterns = patterns;
    length = patterns.length(0);
    int[] own = countBytes(patterns.lowBytes(), 0, length);
    // A byte that the pattern repeats is likely to be common in the text it is sought in.
    probes = choose(unit -> Commonness.of((char) unit) + 500L * (own[unit & 0xFF] - 1) / length);
  }

  @Override
  public int mark(Block block, byte[] bits, int words) {
    Kernel kernel = Routine.PROBE.kernel(0);
    Probes current = probes;
    int first = 0;
    int left = Integer.MAX_VALUE;
    int before;
    do {
      before = left;
      left =
          kernel.probe(
              block.bytes(), block.offset(), current.offsets, current.values, first, bits, words);
      if (first == 0 && left * CROWDED > words && length > Kernel.PROBES) {
        noteCrowded(block);
      }
      first += Kernel.PROBES;
      // A pass that removed little shows that what is left is real.
    } while (left * WORDS_PER_CANDIDATE > words
        && left < before / 2
        && first < current.offsets.length);
    return left;
  }

  @Override
  public long markWord(byte[] text, int from, int starts) {
    Probes current = probes;
    return ScalarKernel.probeWord(text, from, current.offsets, current.values, starts);
  }

  private void noteCrowded(Block block) {
    if (block.length() >= SAMPLE && ++crowdedBlocks >= patience) {
      crowdedBlocks = 0;
      patience = Math.min(MAX_PATIENCE, 2 * patience);
      int[] counts = countBytes(block.bytes(), block.offset(), SAMPLE);
      probes = choose(unit -> 4L * counts[unit & 0xFF] + 2);
    }
  }

  private Probes choose(IntToLongFunction commonness) {
    int passes = Math.min(MAX_PASSES, (length + Kernel.PROBES - 1) / Kernel.PROBES);
    Probes chosen = new Probes(passes * Kernel.PROBES);
    Arrays.fill(chosen.offsets, -2);
    for (int i = 0; i < chosen.offsets.length; i++) {
      chosen.offsets[i] = i < length ? rarestBeside(chosen.offsets, commonness) : chosen.offsets[0];
      chosen.values[i] = (byte) patterns.unit(0, chosen.offsets[i]);
    }
    return chosen;
  }

  private int rarestBeside(int[] taken, IntToLongFunction commonness) {
    int best = 0;
    long bestScore = Long.MAX_VALUE;
    for (int i = 0; i < length; i++) {
      long score = commonness.applyAsLong(patterns.unit(0, i));
      for (int k = 0; k < taken.length && score < bestScore; k++) {
        if (taken[k] == i) {
          score = Long.MAX_VALUE;
        } else if (Math.abs(taken[k] - i) == 1) {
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

  private static int[] countBytes(byte[] bytes, int from, int count) {
    int[] counts = new int[256];
    for (int i = from; i < from + count; i++) {
      counts[bytes[i] & 0xFF]++;
    }
    return counts;
  }

  @Override
  public String describe() {
    return "rare bytes";
  }
}
