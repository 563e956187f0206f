package dev.bodkin.filter;

import dev.bodkin.engine.Block;

/**
 * A cheap test on low bytes. It may let a start through wrongly, but never holds one back wrongly.
 */
public interface Filter {
  /**
   * Sets the bit of each candidate among the block's first {@code words} times 64 starts, all clear
   * before, and returns how many bits it set.
   */
  int mark(Block block, byte[] bits, int words);

  /** Names the filter for people. */
  String describe();
}
