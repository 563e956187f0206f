package dev.bodkin;

/** Which occurrences count as matches. Matches always come in order of start, then of end. */
public enum MatchKind {
  /** Every occurrence, overlapping ones too. The default. */
  ALL,

  /**
   * No overlaps: the occurrence that starts first, and of those the longest; then on from its end.
   */
  LEFTMOST_LONGEST,

  /** No overlaps: the occurrence that starts first, and of those the pattern listed first. */
  LEFTMOST_FIRST
}
