package dev.bodkin.plan;

import dev.bodkin.filter.Filter;
import dev.bodkin.filter.Group;
import dev.bodkin.filter.QGrams;
import dev.bodkin.filter.RareBytes;
import dev.bodkin.filter.Teddy;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import dev.bodkin.kernel.ScalarKernel;
import org.jspecify.annotations.Nullable;

/**
 * Picks a group's filter by its estimated cost, in processor cycles a unit of text: its own loop,
 * and the candidates that it lets through. The text is assumed to use its alphabet as the patterns
 * do.
 */
final class FilterChoice {
  private static final double CYCLES_PER_PROBE = 1.8;
  private static final double CYCLES_PER_CANDIDATE = 12;
  private static final double CYCLES_PER_SCALAR_RARE_BYTES = 0.5;
  private static final double CYCLES_PER_TEDDY_VECTOR = 13;

  /** From this length on, skipping through the text beats reading all of it with vectors. */
  private static final int LONG_PATTERN = 128;

  private static final int MAX_TEDDY_PASSES = 4;
  private static final int MAX_TEDDY_PATTERNS = 400;

  /** Words are far from random: a run of letters recurs this much more for each further letter. */
  private static final double CORRELATION = 1.25;

  /** Few patterns say little about the text. It is assumed to be no more varied than this. */
  private static final double MIN_COINCIDENCE = 1.0 / 24;

  private static final int CELLS_PER_PATTERN = 128;
  private static final int MIN_TABLE_BITS = 10;

  /** A table grows past the second-level cache only when it would otherwise fill up. */
  private static final int CACHED_TABLE_BITS = 18;

  private static final int MIN_CELLS_PER_PATTERN = 4;
  private static final int MAX_TABLE_BITS = 26;
  private static final int MAX_PATTERNS_FOR_LONG_STRIDES = 64;
  private static final int SAMPLE = 1000;

  private final Group group;
  private final Tuning.Filters filters;

  /** The chance that a byte of the text equals a byte of a pattern. */
  private final double coincidence;

  private final int stride;

  FilterChoice(Group group, Tuning.Filters filters) {
    this.group = group;
    this.filters = filters;
    coincidence = coincidence(group);
    int longest = group.size() <= MAX_PATTERNS_FOR_LONG_STRIDES ? QGrams.MAX_STRIDE : Byte.SIZE;
    int best = 1;
    for (int s = 2; s <= Math.min(longest, group.minLength()); s *= 2) {
      best = qGramCost(s) < qGramCost(best) ? s : best;
    }
    stride = best;
  }

  /** Returns the routine whose vector form could serve the group, if any. */
  @Nullable Routine routine() {
    boolean forced = filters == Tuning.Filters.KERNEL;
    if (filters == Tuning.Filters.Q_GRAMS) {
      return null;
    }
    if (isOnePattern()) {
      return forced || group.minLength() < LONG_PATTERN ? Routine.PROBE : null;
    }
    return forced || teddyPasses(Kernel.TEDDY_CELLS) > 0 ? Routine.TEDDY : null;
  }

  Filter forKernel(Kernel kernel) {
    boolean forced = filters == Tuning.Filters.KERNEL;
    boolean scalar = kernel instanceof ScalarKernel;
    if (routine() == Routine.PROBE) {
      double scalarCost =
          CYCLES_PER_SCALAR_RARE_BYTES + CYCLES_PER_CANDIDATE * chanceOfRun(Kernel.PROBES);
      if (forced || !scalar || scalarCost < qGramCost(stride)) {
        return new RareBytes(group.patterns());
      }
    } else if (routine() == Routine.TEDDY) {
      int passes = teddyPasses(kernel.teddyCells());
      if (forced || (!scalar && passes > 0)) {
        return new Teddy(group, Math.max(1, passes), kernel.teddyCells());
      }
    }
    return new QGrams(group, q(stride), stride, tableBits(stride));
  }

  private boolean isOnePattern() {
    return group.patterns().size() == 1;
  }

  private int q(int stride) {
    return Math.min(QGrams.MAX_Q, group.minLength() - stride + 1);
  }

  private int tableBits(int stride) {
    long entries = group.size() * (long) Math.max(1, stride / Byte.SIZE);
    int roomy = Math.min(CACHED_TABLE_BITS, bitsFor(entries * CELLS_PER_PATTERN));
    int bits = Math.max(roomy, bitsFor(entries * MIN_CELLS_PER_PATTERN));
    return Math.min(
        q(stride) * Byte.SIZE, Math.max(MIN_TABLE_BITS, Math.min(MAX_TABLE_BITS, bits)));
  }

  private double qGramCost(int stride) {
    double passing = group.size() * (chanceOfRun(q(stride)) + 1.0 / (1 << tableBits(stride)));
    return CYCLES_PER_PROBE / stride + CYCLES_PER_CANDIDATE * Math.min(1, passing);
  }

  /** Returns the best number of passes for Teddy, or zero if q-grams are cheaper. */
  private int teddyPasses(int cells) {
    int bytes = Math.min(Kernel.TEDDY_BYTES, group.minLength());
    double perCell = Math.max(1.5 / cells, bytes == 1 ? coincidence : chanceOfRun(2));
    int best = 0;
    double bestCost = qGramCost(stride);
    for (int passes = 1;
        passes <= MAX_TEDDY_PASSES && group.size() <= MAX_TEDDY_PATTERNS;
        passes++) {
      double buckets = Math.min(group.size(), passes * Teddy.BUCKETS);
      double perTable = 1 - Math.pow(1 - perCell, group.size() / buckets);
      double passing = buckets * Math.pow(perTable, bytes) + group.size() * chanceOfRun(bytes);
      double cost =
          passes * CYCLES_PER_TEDDY_VECTOR / cells + CYCLES_PER_CANDIDATE * Math.min(1, passing);
      if (cost < bestCost) {
        best = passes;
        bestCost = cost;
      }
    }
    return best;
  }

  /** Returns the chance that so many bytes of the text equal those of a given pattern. */
  private double chanceOfRun(int length) {
    double further = coincidence + (CORRELATION - 1) * Math.min(coincidence, 0.06);
    return coincidence * Math.pow(Math.min(1, further), length - 1);
  }

  /** Returns the chance that two bytes drawn from a sample of the patterns are equal. */
  private static double coincidence(Group group) {
    int[] counts = new int[256];
    long total = 0;
    long equalPairs = 0;
    for (int member = 0; member < group.size(); member += 1 + group.size() / SAMPLE) {
      for (int i = 0; i < Math.min(group.minLength(), QGrams.MAX_STRIDE); i++) {
        equalPairs += counts[group.lowByte(member, i)]++;
        total++;
      }
    }
    // The added pairs pull a small sample towards ordinary text.
    double assumedPairs = 16;
    double pairs = total * (total - 1) / 2.0;
    return Math.max(
        MIN_COINCIDENCE, (equalPairs + assumedPairs * MIN_COINCIDENCE) / (pairs + assumedPairs));
  }

  private static int bitsFor(long cells) {
    return Long.SIZE - Long.numberOfLeadingZeros(cells - 1);
  }
}
