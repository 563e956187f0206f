package dev.bodkin.overlap;

import java.util.List;

/**
 * Two documents that share text.
 *
 * @param a the checked document, and how much of it is in the other
 * @param b the other document, and how much of it is in the checked one
 * @param passages in the order of {@code a}; two may overlap where a document repeats itself
 * @param matchesInA the stretches of {@code a} that match, in order and apart: the passages, less
 *     the words that were changed or put in
 * @param matchesInB the same for {@code b}
 */
public record Pair(
    Share a, Share b, List<Passage> passages, List<Span> matchesInA, List<Span> matchesInB) {
  /** Copies the lists. */
  public Pair {
    matchesInA = List.copyOf(matchesInA);
    matchesInB = List.copyOf(matchesInB);
    passages = List.copyOf(passages);
  }

  /** Returns the words of the longest passage, in time linear in the number of passages. */
  public int longest() {
    int longest = 0;
    for (Passage passage : passages) {
      longest = Math.max(longest, passage.words());
    }
    return longest;
  }
}
