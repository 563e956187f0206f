package dev.bodkin.engine;

/** Finds and verifies candidates one at a time. Arrays need no slack. */
public interface Stepper {
  /**
   * Returns the first start in {@code [from, limit)} at which a pattern may occur in raw low bytes,
   * or -1. Each of those starts has room for the shortest pattern.
   */
  int next(byte[] text, int from, int limit);

  /** Returns false only if no pattern is at a candidate. It takes the same bytes. */
  boolean mayMatch(byte[] text, int start);

  /**
   * Returns the rank of the longest pattern at a candidate, or a negative number. The bytes are the
   * units themselves, need no folding, and stop at {@code end}.
   */
  int longestIn(byte[] text, int start, int end);

  /**
   * As {@link #longestIn}, for any block. Candidates must come in ascending order. It may set
   * {@link Workspace#ranOut}.
   */
  int longestAt(Block block, int start, Workspace workspace);
}
