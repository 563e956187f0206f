package dev.bodkin.choice;

import dev.bodkin.filter.BatchedGrams;
import dev.bodkin.filter.Filter;
import dev.bodkin.filter.GramShape;
import dev.bodkin.filter.Group;
import dev.bodkin.filter.QGrams;
import dev.bodkin.kernel.Longs;
import dev.bodkin.pattern.PatternSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways to filter a group by hashed q-grams: for each stride, the best length and table. */
final class GramOptions {
  private static final double PER_PROBE = 2.8;
  private static final double PER_BATCHED_PROBE = 1.85;
  private static final double PER_LONG_BATCHED_PROBE = 2.25;
  private static final double PER_SLOW_PROBE = 3.4;
  private static final double LISTING = 0.04;

  /** What a probe costs more for each doubling of a table past each cache. */
  private static final double PAST_FIRST_CACHE = 0.15;

  private static final double PAST_SECOND_CACHE = 1;
  private static final double PAST_ALL_CACHES = 6;

  private static final int FIRST_CACHE_BITS = 14;
  private static final int SECOND_CACHE_BITS = 18;

  private static final int ALL_CACHES_BITS = 22;
  private static final int MIN_TABLE_BITS = 10;
  private static final int MAX_TABLE_BITS = 26;
  private static final int MAX_CELLS_PER_ENTRY = 512;

  /**
   * A table grows past this many bytes only when it would otherwise fill up, and never past the
   * size of the patterns.
   */
  private static final int ROOMY_BITS = 20;

  /** Nor is it roomier than this many bytes for each unit of the set, past a small size. */
  private static final int MAX_BYTES_PER_UNIT = 32;

  private static final int ALWAYS_AFFORDABLE_BITS = 16;

  private static final int MIN_CELLS_PER_ENTRY = 16;

  /** Of the bytes that a short pattern lacks, so many bits are hashed in all, and of each. */
  private static final int MISSING_BITS = 9;

  private static final int MISSING_BITS_OF_A_BYTE = 5;
  private static final int MAX_MISSING_BYTES = 3;

  /** Spellings take time to enter: a q-gram may have so many, or else the whole group so many. */
  private static final int FEW_SPELLINGS = 4;

  private static final int MAX_SPELLINGS = 1 << 17;

  private static final int SAMPLE = 64;

  private final Group group;

  /** Whether the filter must be able to stop at each candidate, and so cannot work in batches. */
  private final boolean stepping;

  private final List<GroupProfile> profiles;

  /** How many members have each length. The last counts the longer ones too. */
  private final int[] lengths = new int[2 * GramShape.MAX_Q];

  GramOptions(Group group, List<GroupProfile> profiles, boolean stepping) {
    this.stepping = stepping;
    this.group = group;
    this.profiles = profiles;
    for (int member = 0; member < group.size(); member++) {
      lengths[Math.min(lengths.length - 1, group.length(member))]++;
    }
  }

  /** Adds the options. There is always one. */
  void addTo(List<Option> options) {
    int shortest = group.minLength();
    for (int stride = 1; stride <= Math.min(GramShape.MAX_STRIDE, shortest); stride *= 2) {
      int whole = Math.min(GramShape.MAX_Q, shortest - stride + 1);
      if (stride < Byte.SIZE && shortest - 2 * stride + 1 >= GramShape.MAX_Q + stride) {
        continue; // twice the stride hashes as many bytes, with room to spare
      }
      addBest(options, stride, whole, 0, 0);
      if (isBatched(stride) && whole > Integer.BYTES) {
        addBest(options, stride, Integer.BYTES, 0, 0);
      }
      if (stride <= Byte.SIZE) {
        addBest(options, stride, whole, 1, Math.min(MAX_MISSING_BYTES, GramShape.MAX_Q - whole));
      }
    }
  }

  /**
   * Returns a filter with a stride of one, for the first or the last bytes of the shortest pattern.
   */
  QGrams oneGram(boolean last) {
    int q = Math.min(GramShape.MAX_Q, group.minLength());
    GramShape best = null;
    double least = Double.MAX_VALUE;
    for (GroupProfile profile : profiles) {
      double entries = group.size() * Math.pow(profile.spellings, q);
      int bits = tableBits(1, entries);
      double passing = group.size() * profile.chanceOfRun(q) + filled(entries, bits);
      if (isAffordable(profile, 1, q) && passing < least) {
        least = passing;
        best = new GramShape(1, q, last ? group.minLength() - q : 0, mask(profile, q, 0, 0), bits);
      }
    }
    return new QGrams(group, Objects.requireNonNull(best, "the last profile has one spelling"));
  }

  private boolean isAffordable(GroupProfile profile, int stride, int q) {
    double spellings = Math.pow(profile.spellings, q);
    return spellings <= FEW_SPELLINGS || spellings * group.size() * stride <= MAX_SPELLINGS;
  }

  private static long mask(GroupProfile profile, int q, int missing, int outerBits) {
    long mask = 0;
    for (int place = 0; place < q; place++) {
      long heeded = profile.heeded & (place < q - missing ? 0xFF : (1 << outerBits) - 1);
      mask |= heeded << (place * Byte.SIZE);
    }
    return mask;
  }

  /** Takes how many bytes the shortest pattern has of every q-gram, and how many it may lack. */
  private void addBest(List<Option> options, int stride, int whole, int fewest, int most) {
    Option best = null;
    for (GroupProfile profile : profiles) {
      for (int missing = fewest; missing <= most; missing++) {
        if (isAffordable(profile, stride, whole + missing)) {
          best = cheaper(best, option(profile, stride, whole + missing, missing));
        }
      }
    }
    if (best != null) {
      options.add(best);
    }
  }

  private static Option cheaper(@Nullable Option one, Option other) {
    return one != null && one.cost() <= other.cost() ? one : other;
  }

  private Option option(GroupProfile profile, int stride, int q, int missing) {
    int outerBits = missing == 0 ? 0 : Math.min(MISSING_BITS_OF_A_BYTE, MISSING_BITS / missing);
    double outerChance = Math.max(profile.chanceOfNext(), 1.5 / (1 << outerBits));
    // Both are for one phase, on average: each phase has its own bit of a cell.
    double entries = missing == 0 ? group.size() : 0;
    double equal = entries;
    for (int length = 1; length < lengths.length && missing > 0; length++) {
      for (int phase = 0; phase < stride && lengths[length] > 0; phase++) {
        int lacking = Math.max(0, phase + q - length);
        entries += (double) lengths[length] / stride * (1 << (outerBits * lacking));
        equal += (double) lengths[length] / stride * Math.pow(outerChance, missing - lacking);
      }
    }
    entries *= Math.pow(profile.spellings, q);
    equal *= profile.chanceOfRun(q - missing);

    int bits = tableBits(stride, entries);
    GramShape shape = new GramShape(stride, q, 0, mask(profile, q, missing, outerBits), bits);
    double filled = filled(entries, bits);
    return new Option(probing(stride, bits) - saving(stride, q), equal + filled, null) {
      @Override
      double leastCost() {
        return costAt(Math.min(1, filled));
      }

      @Override
      Filter build() {
        GramShape placed = whereMembersDiffer(shape);
        return isBatched(stride) ? new BatchedGrams(group, placed) : new QGrams(group, placed);
      }
    };
  }

  private boolean isBatched(int stride) {
    return !stepping && (stride == 2 || stride == 4);
  }

  private double saving(int stride, int q) {
    double batched = q > Integer.BYTES ? PER_LONG_BATCHED_PROBE : PER_BATCHED_PROBE;
    return isBatched(stride) ? (PER_PROBE - batched) / stride : 0;
  }

  /** Returns the most that one table for a set, or for part of it, can take. */
  static long maxBytes(PatternSet patterns) {
    return 1L << Math.max(roomyBits(patterns), bitsFor(patterns.totalLength() / 2.0));
  }

  private static int roomyBits(PatternSet patterns) {
    int affordable = bitsFor((double) patterns.totalLength() * MAX_BYTES_PER_UNIT) - 1;
    return Math.min(ROOMY_BITS, Math.max(ALWAYS_AFFORDABLE_BITS, affordable));
  }

  private int tableBits(int stride, double entries) {
    int roomyBits = roomyBits(group.patterns());
    int roomy =
        Math.min(bitsFor(entries * MAX_CELLS_PER_ENTRY), roomyBits - cellBits(stride, roomyBits));
    int allowed = bitsFor((double) group.size() * group.minLength() / 2);
    int needed =
        Math.min(bitsFor(entries * MIN_CELLS_PER_ENTRY), allowed - cellBits(stride, allowed));
    int most = Math.min(MAX_TABLE_BITS, Math.max(roomy, needed));
    int best = MIN_TABLE_BITS;
    double least = Double.MAX_VALUE;
    for (int bits = MIN_TABLE_BITS; bits <= most; bits++) {
      double cost = probing(stride, bits) + Option.PER_CANDIDATE * filled(entries, bits);
      if (cost < least) {
        least = cost;
        best = bits;
      }
    }
    return best;
  }

  private static double filled(double entries, int tableBits) {
    return entries / (1 << tableBits);
  }

  private static double probing(int stride, int tableBits) {
    int cellBits = cellBits(stride, tableBits);
    int size = tableBits + cellBits;
    double probe =
        (cellBits == 0 ? PER_PROBE : PER_SLOW_PROBE)
            + PAST_FIRST_CACHE * Math.max(0, size - FIRST_CACHE_BITS)
            + PAST_SECOND_CACHE * Math.max(0, size - SECOND_CACHE_BITS)
            + PAST_ALL_CACHES * Math.max(0, size - ALL_CACHES_BITS);
    return LISTING + probe / stride;
  }

  /** Returns the logarithm of a cell's size in bytes. */
  private static int cellBits(int stride, int tableBits) {
    return stride > Byte.SIZE ? 3 : stride == 1 && tableBits >= QGrams.PACKED_BITS ? -3 : 0;
  }

  private static int bitsFor(double cells) {
    return Long.SIZE - Long.numberOfLeadingZeros((long) Math.ceil(cells) - 1);
  }

  /** Moves the q-grams to the shortest pattern's end, if the members begin more alike than that. */
  private GramShape whereMembersDiffer(GramShape shape) {
    int last = group.minLength() - (shape.stride() + shape.q() - 1);
    if (last <= 0 || distinctGrams(shape, last) <= distinctGrams(shape, 0)) {
      return shape;
    }
    return new GramShape(shape.stride(), shape.q(), last, shape.mask(), shape.tableBits());
  }

  private int distinctGrams(GramShape shape, int offset) {
    PatternSet patterns = group.patterns();
    Set<Long> grams = new HashSet<>();
    for (int member = 0; member < group.size(); member += 1 + group.size() / SAMPLE) {
      int at = patterns.offset(group.ranks()[member]) + offset;
      grams.add(Longs.get(patterns.lowBytes(), at) & shape.mask());
      grams.add(Longs.get(patterns.lowBytes(), at + shape.stride() - 1) & shape.mask());
    }
    return grams.size();
  }
}
