package dev.bodkin.overlap;

import java.util.List;

/**
 * The outcome of a comparison. Immutable and thread-safe.
 *
 * @param pairs ranked by the larger of their two shares, then by shared words
 * @param totals for each checked document that was compared, its share over all pairs, largest
 *     first
 * @param tooShort the documents and sources that were not compared, because they have fewer words
 *     than the shortest passage
 */
public record Report(List<Pair> pairs, List<Share> totals, List<Share> tooShort) {
  /** Copies the lists. */
  public Report {
    pairs = List.copyOf(pairs);
    totals = List.copyOf(totals);
    tooShort = List.copyOf(tooShort);
  }
}
