package dev.bodkin.classic;

import java.util.function.IntConsumer;

/** An algorithm prepared for one pattern. */
public interface OnePatternAlgorithm {
  /**
   * Reports the start of each occurrence in {@code text[0, length)}, from left to right.
   *
   * @return the number of character comparisons made
   */
  long search(char[] text, int length, IntConsumer found);
}
