package dev.bodkin.classic;

import dev.bodkin.step.Steps;
import java.util.function.IntConsumer;

/** An algorithm prepared for one pattern. */
public interface OnePatternAlgorithm {
  /**
   * Reports the start of each occurrence in {@code text[0, length)}, from left to right.
   *
   * @param steps is told each step; {@link Steps#IGNORED} in a normal search
   * @return the number of character comparisons made
   */
  long search(char[] text, int length, IntConsumer found, Steps steps);
}
