package dev.bodkin.choice;

import dev.bodkin.filter.Filter;
import dev.bodkin.kernel.Routine;
import org.jspecify.annotations.Nullable;

/** A filter that could serve, with what it would cost. It is built when it is first asked for. */
abstract class Option {
  /** Listing a candidate, and sifting it out. */
  static final double PER_CANDIDATE = 30;

  /** Much of that is for its word of the bitmap, so a further one in a word costs less. */
  private static final double PER_FURTHER_CANDIDATE = 16;

  /** What the filter's own loops cost. */
  final double base;

  /** The share of starts that is expected to pass. */
  final double passing;

  /** The vector routine that the costs rely on, if any. */
  final @Nullable Routine routine;

  private volatile @Nullable Filter filter;

  Option(double base, double passing, @Nullable Routine routine) {
    this.base = base;
    // An estimate past one is often far too high, but still tells the better of two filters.
    this.passing = passing <= 1 ? passing : 1 + Math.log(passing);
    this.routine = routine;
  }

  abstract Filter build();

  /** Threads that race here build equal filters. */
  final Filter filter() {
    Filter built = filter;
    if (built == null) {
      built = build();
      filter = built;
    }
    return built;
  }

  /** Returns the size of the filter, or zero if it has not been built. */
  final long bytes() {
    Filter built = filter;
    return built == null ? 0 : built.bytes();
  }

  /** Returns the cost if a share of the starts passes. */
  double costAt(double share) {
    return base + ofCandidates(share);
  }

  /** Returns what it costs that a share of the starts passes. */
  static double ofCandidates(double share) {
    double first = Math.min(share, 1.0 / Long.SIZE);
    return PER_CANDIDATE * first + PER_FURTHER_CANDIDATE * (share - first);
  }

  /** Returns the cost on the kindest text. */
  double leastCost() {
    return base;
  }

  final double cost() {
    return costAt(passing);
  }
}
