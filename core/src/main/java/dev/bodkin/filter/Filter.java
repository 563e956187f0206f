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

  /** Returns the bits for up to 64 starts of an array. Higher bits may have any value. */
  default long markWord(byte[] text, int from, int starts) {
    return -1;
  }

  /** Names the filter for people. */
  String describe();
}
