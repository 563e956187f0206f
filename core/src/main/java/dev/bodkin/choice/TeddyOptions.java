package dev.bodkin.choice;

import dev.bodkin.filter.Filter;
import dev.bodkin.filter.Group;
import dev.bodkin.filter.Teddy;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import java.util.Arrays;
import java.util.List;

/** The ways to filter a group with Teddy: more passes let fewer starts through. */
final class TeddyOptions {
  static final int MAX_PATTERNS = 500;
  private static final int MAX_PASSES = 5;
  private static final double PER_VECTOR = 14;
  private static final double LISTING = 0.05;

  /** Offsets are chosen among a pattern's first so many units. */
  private static final int WINDOW = 32;

  private final Group group;
  private final GroupProfile profile;
  private final ByteFrequencies frequencies;

  TeddyOptions(Group group, GroupProfile profile, ByteFrequencies frequencies) {
    this.group = group;
    this.profile = profile;
    this.frequencies = frequencies;
  }

  /** Adds the options, if the routine is on. */
  void addTo(List<Option> options) {
    Kernel kernel = Routine.TEDDY.kernel();
    if (kernel == null || group.size() > MAX_PATTERNS) {
      return;
    }
    int bytes = Math.min(Kernel.TEDDY_BYTES, group.minLength());
    double perCell =
        Math.max(1.5 / kernel.lanes(), profile.chanceOfRun(Math.min(2, bytes))) * profile.spellings;
    int most = Math.min(MAX_PASSES, (group.size() + Teddy.BUCKETS - 1) / Teddy.BUCKETS);
    for (int count = 1; count <= most; count++) {
      int passes = count;
      double buckets = Math.min(group.size(), passes * Teddy.BUCKETS);
      double perTable = 1 - Math.pow(1 - Math.min(1, perCell), group.size() / buckets);
      double passing =
          buckets * Math.pow(perTable, bytes) + group.size() * profile.chanceOfRun(bytes);
      options.add(
          new Option(LISTING + passes * PER_VECTOR / kernel.lanes(), passing, Routine.TEDDY) {
            @Override
            Filter build() {
              return new Teddy(kernel, group, rarestOffsets(), passes);
            }
          });
    }
  }

  /** Takes the offsets at which the members have the rarest units, again and again if too few. */
  private int[] rarestOffsets() {
    long[] scored = new long[Math.min(WINDOW, group.minLength())];
    for (int offset = 0; offset < scored.length; offset++) {
      double score = 0;
      for (int member = 0; member < group.size(); member++) {
        score += frequencies.of(group.choices(member, offset));
      }
      scored[offset] = (long) (score * 1e6) * WINDOW + offset;
    }
    Arrays.sort(scored);
    int[] offsets = new int[Kernel.TEDDY_BYTES];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (int) (scored[i % scored.length] % WINDOW);
    }
    return offsets;
  }
}
