package dev.bodkin.plan;

/**
 * What tests and benchmarks override to reach each path of the engine. No match depends on it.
 *
 * @param blockStarts the starts in a block, unless a long pattern needs more
 * @param dfaBudget the most bytes that a DFA may take
 */
public record EngineOverrides(Filters filters, Dropping dropping, int blockStarts, long dfaBudget) {
  /** A block, its copies and its bitmap fit a 32 KiB cache together. */
  private static final int BLOCK_STARTS = 8 << 10;

  private static final long DFA_BUDGET = 32 << 20;

  /** What users get. */
  public static final EngineOverrides DEFAULT =
      new EngineOverrides(Filters.BEST, Dropping.WHEN_NOT_PAYING, BLOCK_STARTS, DFA_BUDGET);

  /** Which filters {@code AUTO} uses. */
  public enum Filters {
    BEST,
    /** Rare bytes for one pattern, Teddy for a set. */
    KERNEL,
    Q_GRAMS,
    NONE
  }

  /** When the fallback takes over from a filter. */
  public enum Dropping {
    WHEN_NOT_PAYING,
    NEVER,
    /** In every block in which a candidate needs comparing. */
    EAGERLY
  }
}
