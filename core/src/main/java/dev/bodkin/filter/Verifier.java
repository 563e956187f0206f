package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;

/** Decides exactly which pattern, if any, occurs at each candidate. */
public interface Verifier {
  /**
   * Adds a hit for each candidate at which a pattern occurs, and adds what that took to {@code
   * workspace.work}, in units of about a nanosecond.
   *
   * @param starts the candidates in ascending order, each with room for the shortest pattern
   * @return false if it gave up because the work passed {@code workLimit}
   */
  boolean verify(Block block, int[] starts, int count, Workspace workspace, long workLimit);

  /**
   * Returns false only if no pattern occurs at an index, which has room for the shortest. It takes
   * constant time.
   */
  boolean mayMatch(byte[] text, int at);
}
