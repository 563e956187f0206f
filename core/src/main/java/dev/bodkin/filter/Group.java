package dev.bodkin.filter;

import dev.bodkin.pattern.PatternSet;

/**
 * Patterns of about the same length, which are filtered and verified together.
 *
 * @param ranks the members in ascending order
 * @param minLength the length of the shortest member
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
public record Group(PatternSet patterns, int[] ranks, int minLength) {
  /** Returns the number of members. */
  public int size() {
    return ranks.length;
  }

  /** Returns the low byte of one unit of a member. */
  public int lowByte(int member, int index) {
    return patterns.unit(ranks[member], index) & 0xFF;
  }
}
