package dev.bodkin.classic;

import dev.bodkin.step.Steps;
import java.util.function.IntConsumer;

/** Tries the pattern at every position. O(nm) in the worst case, and no preparation. */
public final class Naive implements OnePatternAlgorithm {
  private final char[] pattern;

  /** Takes the pattern, without copying it. */
  public Naive(char[] pattern) {
    this.pattern = pattern;
  }

  @Override
  public long search(char[] text, int length, IntConsumer found, Steps steps) {
    long comparisons = 0;
    for (int start = 0; start <= length - pattern.length; start++) {
      int matched = 0;
      while (matched < pattern.length
          && steps.compared(start + matched, matched, text[start + matched] == pattern[matched])) {
        matched++;
      }
      comparisons += Math.min(matched + 1, pattern.length);
      if (matched == pattern.length) {
        found.accept(start);
      }
    }
    return comparisons;
  }
}
