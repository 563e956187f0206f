package dev.bodkin.classic;

import dev.bodkin.step.Steps;
import java.util.function.IntConsumer;

/**
 * Knuth-Morris-Pratt. After a mismatch, what has matched so far tells how much of the pattern still
 * matches, so the text is never read backwards. At most 2n comparisons.
 */
public final class KnuthMorrisPratt implements OnePatternAlgorithm {
  private final char[] pattern;
  private final int[] prefix;

  /** Takes the pattern, without copying it. */
  public KnuthMorrisPratt(char[] pattern) {
    this(pattern, Steps.IGNORED);
  }

  /** Also reports how the table is built. */
  public KnuthMorrisPratt(char[] pattern, Steps steps) {
    this.pattern = pattern;
    this.prefix = prefixFunction(pattern, steps);
  }

  /** Returns, for each i, the length of the longest proper prefix that also ends at i. */
  public static int[] prefixFunction(char[] pattern) {
    return prefixFunction(pattern, Steps.IGNORED);
  }

  private static int[] prefixFunction(char[] pattern, Steps steps) {
    int[] prefix = new int[pattern.length];
    int border = 0;
    steps.filled(0, 0);
    for (int i = 1; i < pattern.length; i++) {
      while (border > 0 && pattern[i] != pattern[border]) {
        steps.compared(i, border, false);
        steps.fellBack(border, prefix[border - 1]);
        border = prefix[border - 1];
      }
      if (steps.compared(i, border, pattern[i] == pattern[border])) {
        border++;
      }
      prefix[i] = border;
      steps.filled(i, border);
    }
    return prefix;
  }

  @Override
  public long search(char[] text, int length, IntConsumer found, Steps steps) {
    int overlap = prefix[pattern.length - 1];
    long fallbacks = 0;
    int matched = 0;
    for (int i = 0; i < length; i++) {
      while (matched > 0 && text[i] != pattern[matched]) {
        steps.compared(i, matched, false);
        steps.fellBack(matched, prefix[matched - 1]);
        matched = prefix[matched - 1];
        fallbacks++;
      }
      if (steps.compared(i, matched, text[i] == pattern[matched])) {
        matched++;
      }
      if (matched == pattern.length) {
        found.accept(i + 1 - matched);
        steps.fellBack(matched, overlap);
        matched = overlap;
      }
    }
    return length + fallbacks; // each character is compared once, and again after each fallback
  }
}
