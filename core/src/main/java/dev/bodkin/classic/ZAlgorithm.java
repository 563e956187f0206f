package dev.bodkin.classic;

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
    this.pattern = pattern;
    this.z = zArray(pattern);
  }

  /** Returns, for each i, the length of the longest prefix that also starts at i. */
  public static int[] zArray(char[] pattern) {
    int[] z = new int[pattern.length];
    int left = 0;
    int right = 0;
    for (int i = 1; i < pattern.length; i++) {
      int matched = i < right ? Math.min(z[i - left], right - i) : 0;
      while (i + matched < pattern.length && pattern[i + matched] == pattern[matched]) {
        matched++;
      }
      z[i] = matched;
      if (i + matched > right) {
        left = i;
        right = i + matched;
      }
    }
    if (z.length > 0) {
      z[0] = z.length;
    }
    return z;
  }

  @Override
  public long search(char[] text, int length, IntConsumer found) {
    long comparisons = 0;
    int left = 0;
    int right = 0;
    for (int i = 0; i <= length - pattern.length; i++) {
      if (i < right && z[i - left] < right - i) {
        continue; // the match is known to end inside the window
      }
      left = i;
      right = Math.max(right, i);
      while (right - left < pattern.length) {
        comparisons++;
        if (text[right] != pattern[right - left]) {
          break;
        }
        right++;
      }
      if (right - left == pattern.length) {
        found.accept(i);
      }
    }
    return comparisons;
  }
}
