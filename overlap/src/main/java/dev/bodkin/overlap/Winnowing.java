package dev.bodkin.overlap;

import java.util.Arrays;

/**
 * The fingerprints of Schleimer, Wilkerson and Aiken: the least of every {@code window} gram hashes
 * in a row. A shared run of {@code window + gram length - 1} words holds a whole window, so both
 * texts take the same fingerprint from it.
 */
final class Winnowing {
  /** Small, so that a gram is nearly a whole passage and a shared one is seldom a false alarm. */
  private static final int MAX_WINDOW = 4;

  private final int window;
  private final Grams grams;

  /** Prepares to catch every shared run of so many words. */
  Winnowing(int run) {
    window = Math.max(1, Math.min(MAX_WINDOW, run / 4));
    grams = Grams.ordered(run - window + 1);
  }

  long[] fingerprints(int[] words) {
    long[] hashes = grams.hashes(words);
    int count = 0;
    for (int from = 0; from + window <= hashes.length; from++) {
      long least = hashes[from];
      for (int i = 1; i < window; i++) {
        least = Math.min(least, hashes[from + i]);
      }
      if (count == 0 || hashes[count - 1] != least) {
        hashes[count++] = least; // no later window reads this place
      }
    }
    // Being least has skewed the high bits, by which the index spreads its entries.
    long[] fingerprints = Arrays.copyOf(hashes, count);
    Arrays.setAll(fingerprints, i -> Long.rotateLeft(hashes[i], 24));
    return fingerprints;
  }
}
