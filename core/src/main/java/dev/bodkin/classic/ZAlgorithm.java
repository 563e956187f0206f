package dev.bodkin.classic;

import dev.bodkin.step.Steps;
import java.util.function.IntConsumer;

/**
 * The Z algorithm. It keeps the rightmost window {@code [left, right)} of the text that equals a
 * prefix of the pattern. Inside that window the pattern's own Z array already says how far a match
 * goes, so only characters past {@code right} are compared. At most 2n comparisons.
 */
public final class ZAlgorithm implements OnePatternAlgorithm {
  private final char[] pattern;
  private final int[] z;

  /** Takes the pattern, without copying it. */
  public ZAlgorithm(char[] pattern) {
    this(pattern, Steps.IGNORED);
  }

  /** Also reports how the array is built. */
  public ZAlgorithm(char[] pattern, Steps steps) {
    this.pattern = pattern;
    this.z = zArray(pattern, steps);
  }

  /** Returns, for each i, the length of the longest prefix that also starts at i. */
  public static int[] zArray(char[] pattern) {
    return zArray(pattern, Steps.IGNORED);
  }

  private static int[] zArray(char[] pattern, Steps steps) {
    int[] z = new int[pattern.length];
    if (z.length > 0) {
      z[0] = z.length;
      steps.measured(0, z[0], 0, 0);
    }
    int left = 0;
    int right = 0;
    for (int i = 1; i < pattern.length; i++) {
      int matched = i < right ? Math.min(z[i - left], right - i) : 0;
      steps.resumed(i, matched, left, right);
      while (i + matched < pattern.length
          && steps.compared(i + matched, matched, pattern[i + matched] == pattern[matched])) {
        matched++;
      }
      z[i] = matched;
      if (i + matched > right) {
        left = i;
        right = i + matched;
      }
      steps.measured(i, z[i], left, right);
    }
    return z;
  }

  @Override
  public long search(char[] text, int length, IntConsumer found, Steps steps) {
    long comparisons = 0;
    int left = 0;
    int right = 0;
    for (int i = 0; i <= length - pattern.length; i++) {
      if (i < right && z[i - left] < right - i) {
        steps.resumed(i, z[i - left], left, right);
        steps.measured(i, z[i - left], left, right);
        continue; // the match is known to end inside the window
      }
      steps.resumed(i, Math.max(right - i, 0), left, right);
      left = i;
      right = Math.max(right, i);
      while (right - left < pattern.length) {
        comparisons++;
        if (!steps.compared(right, right - left, text[right] == pattern[right - left])) {
          break;
        }
        right++;
      }
      steps.measured(i, right - left, left, right);
      if (right - left == pattern.length) {
        found.accept(i);
      }
    }
    return comparisons;
  }
}
