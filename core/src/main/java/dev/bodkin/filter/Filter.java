package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;

/**
 * A cheap test on low bytes, folded or not. It may let a start through wrongly, but never holds one
 * back wrongly.
 */
public interface Filter {
  /** Leaves the block's candidates in {@code workspace.candidates}. */
  void find(Block block, Workspace workspace);

  /** Names the filter for people. */
  String describe();

  /** Returns the size of its tables, if they are worth counting. */
  default long bytes() {
    return 0;
  }

  /** A filter that can also stop at each candidate, and so needs no workspace. */
  interface Stepping extends Filter {
    /**
     * Returns the first candidate in {@code [from, limit)}, or -1. Each of those starts has room
     * for the shortest pattern; the array needs no slack.
     */
    int next(byte[] text, int from, int limit);
  }
}
