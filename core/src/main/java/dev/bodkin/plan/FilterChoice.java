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
  private static final double CYCLES_PER_PROBE = 2.6;
  private static final double CYCLES_PER_BIT_PROBE = 3.2;
  private static final double CYCLES_PER_STAGE = 0.1;

  /** A candidate that gets through the sieve, and so is looked up and compared. */
  private static final double CYCLES_PER_KEY = 150;

  private static final double CYCLES_PER_CANDIDATE = 16;
  private static final double CYCLES_PER_SCALAR_RARE_BYTES = 0.8;
  private static final double CYCLES_PER_TEDDY_VECTOR = 13;

  private static final int MAX_TEDDY_PASSES = 5;
  private static final int MAX_TEDDY_PATTERNS = 500;

  /**
   * Words are far from random: after one equal byte, the next is this much likelier to be equal.
   */
  private static final double CORRELATION = 0.05;

  /** Few patterns say little about the text, so their sample is eked out with ordinary text. */
  private static final double ORDINARY_COINCIDENCE = 1.0 / 20;

  private static final double ORDINARY_PAIRS = 32;

  private static final int CELLS_PER_PATTERN = 128;
  private static final int MIN_TABLE_BITS = 10;

  /** A table grows past the second-level cache only when it would otherwise fill up. */
  private static final int CACHED_TABLE_BITS = 18;

  private static final int MIN_CELLS_PER_PATTERN = 4;
  private static final int MAX_TABLE_BITS = 26;
  private static final int MAX_PATTERNS_FOR_LONG_STRIDES = 64;
  private static final int SAMPLE = 1000;

  private final Group group;
  private final EngineOverrides.Filters filters;

  /** The chance that a byte of the text equals a byte of a pattern. */
  private final double coincidence;

  private final int stride;

  FilterChoice(Group group, EngineOverrides.Filters filters) {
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

  Group group() {
    return group;
  }

  /** Returns the cost of the group's whole stage, with vectors if they would help. */
  double cost() {
    int passes = teddyPasses(Kernel.TEDDY_CELLS);
    double filter = passes > 0 ? teddyCost(passes, Kernel.TEDDY_CELLS) : qGramCost(stride);
    double keys = Math.min(1, group.size() * chanceOfRun(group.minLength() + 1));
    return CYCLES_PER_STAGE + filter + CYCLES_PER_KEY * keys;
  }

  /** Returns the routine whose vector form could serve the group, if any. */
  @Nullable Routine routine() {
    boolean forced = filters == EngineOverrides.Filters.KERNEL;
    if (filters == EngineOverrides.Filters.Q_GRAMS) {
      return null;
    }
    if (isOnePattern()) {
      return Routine.PROBE;
    }
    return forced || teddyPasses(Kernel.TEDDY_CELLS) > 0 ? Routine.TEDDY : null;
  }

  Filter forKernel(Kernel kernel) {
    boolean forced = filters == EngineOverrides.Filters.KERNEL;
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
    int roomy =
        Math.min(CACHED_TABLE_BITS + (stride == 1 ? 3 : 0), bitsFor(entries * CELLS_PER_PATTERN));
    int bits = Math.max(roomy, bitsFor(entries * MIN_CELLS_PER_PATTERN));
    return Math.min(
        q(stride) * Byte.SIZE, Math.max(MIN_TABLE_BITS, Math.min(MAX_TABLE_BITS, bits)));
  }

  private double qGramCost(int stride) {
    double passing = group.size() * (chanceOfRun(q(stride)) + 1.0 / (1 << tableBits(stride)));
    return (stride == 1 ? CYCLES_PER_BIT_PROBE : CYCLES_PER_PROBE / stride)
        + CYCLES_PER_CANDIDATE * Math.min(1, passing);
  }

  /** Returns the best number of passes for Teddy, or zero if q-grams are cheaper. */
  private int teddyPasses(int cells) {
    int best = 0;
    double bestCost = qGramCost(stride);
    for (int passes = 1; passes <= MAX_TEDDY_PASSES; passes++) {
      if (teddyCost(passes, cells) < bestCost) {
        best = passes;
        bestCost = teddyCost(passes, cells);
      }
    }
    return group.size() <= MAX_TEDDY_PATTERNS ? best : 0;
  }

  private double teddyCost(int passes, int cells) {
    int bytes = Math.min(Kernel.TEDDY_BYTES, group.minLength());
    double perCell = Math.max(1.5 / cells, chanceOfRun(Math.min(2, bytes)));
    double buckets = Math.min(group.size(), passes * Teddy.BUCKETS);
    double perTable = 1 - Math.pow(1 - perCell, group.size() / buckets);
    double passing = buckets * Math.pow(perTable, bytes) + group.size() * chanceOfRun(bytes);
    return passes * CYCLES_PER_TEDDY_VECTOR / cells + CYCLES_PER_CANDIDATE * Math.min(1, passing);
  }

  /** Returns the chance that so many bytes of the text equal those of a given pattern. */
  private double chanceOfRun(int length) {
    return coincidence * Math.pow(Math.min(1, coincidence + CORRELATION), length - 1);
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
    double pairs = total * (total - 1) / 2.0;
    return (equalPairs + ORDINARY_PAIRS * ORDINARY_COINCIDENCE) / (pairs + ORDINARY_PAIRS);
  }

  private static int bitsFor(long cells) {
    return Long.SIZE - Long.numberOfLeadingZeros(cells - 1);
  }
}
