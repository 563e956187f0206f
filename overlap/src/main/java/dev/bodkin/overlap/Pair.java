package dev.bodkin.overlap;

import java.util.List;

/**
 * Two documents that share text.
 *
 * @param a the checked document, and how much of it is in the other
 * @param b the other document, and how much of it is in the checked one
 * @param passages in the order of {@code a}; two may overlap where a document repeats itself
 */
public record Pair(Share a, Share b, List<Passage> passages) {
  /** Copies the list. */
  public Pair {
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
