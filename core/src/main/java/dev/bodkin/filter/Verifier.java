package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;

/** Decides exactly which pattern, if any, occurs at each candidate. It folds what it reads. */
public interface Verifier {
  /**
   * Adds a hit for each candidate at which a pattern occurs, and adds what that took to {@code
   * workspace.work}, in units of about a nanosecond.
   *
   * @param starts the candidates in ascending order, each with room for the shortest pattern
   * @return false if it gave up because the work passed {@code workLimit}
   */
  boolean verify(Block block, int[] starts, int count, Workspace workspace, long workLimit);

  /** Returns the rank of the longest pattern at one such candidate, or a negative number. */
  int longestAt(Block block, int start, Workspace workspace);

  /**
   * As {@link #longestAt}, in bytes that end at an index, are not to be folded, and have no slack.
   */
  int longestIn(byte[] text, int start, int end);

  /**
   * Returns false only if no pattern is at a candidate in raw low bytes. It takes constant time.
   */
  boolean mayMatch(byte[] text, int start);

  /** Returns the size of its tables. */
  long bytes();
}
