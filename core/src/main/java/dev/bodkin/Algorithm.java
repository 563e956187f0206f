package dev.bodkin;

/**
 * How a searcher searches. All give the same matches under every option. Below, n is the length of
 * the text, m that of a pattern, and k the number of occurrences.
 */
public enum Algorithm {
  /**
   * The tuned path, and the default: vector and hash filters, with a linear algorithm that takes
   * over where they stop paying. O(n + k) on any input.
   */
  AUTO,

  /** Tries each pattern at each position. O(nm) for each pattern in the worst case. */
  NAIVE,

  /**
   * Compares a {@link RollingHash} of each window with the patterns' hashes, and verifies every
   * hit. Expected O(n) for each distinct pattern length, plus O(m) for each occurrence.
   */
  RABIN_KARP,

  /** Knuth-Morris-Pratt. O(n + m) for each pattern. */
  KMP,

  /** The Z algorithm. O(n + m) for each pattern. */
  Z,

  /** Aho-Corasick, with no filter. O(n + k) for any number of patterns. */
  AHO_CORASICK
}
