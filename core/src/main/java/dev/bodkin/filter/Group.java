package dev.bodkin.filter;

import dev.bodkin.pattern.PatternSet;
import java.util.Arrays;

/**
 * Patterns of about the same length, which are filtered and verified together.
 *
 * @param ranks the members in ascending order
 * @param minLength the length of the shortest member
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
public record Group(PatternSet patterns, int[] ranks, int minLength) {
  /** Returns the patterns whose lengths are in {@code [from, to)}. */
  public static Group ofLengths(PatternSet patterns, int from, int to) {
    int[] ranks = new int[patterns.size()];
    int size = 0;
    int minLength = to;
    for (int rank = 0; rank < ranks.length; rank++) {
      int length = patterns.length(rank);
      if (length >= from && length < to) {
        ranks[size++] = rank;
        minLength = Math.min(minLength, length);
      }
    }
    return new Group(patterns, Arrays.copyOf(ranks, size), minLength);
  }

  /** Returns the number of members. */
  public int size() {
    return ranks.length;
  }

  /** Returns the low byte of one unit of a member. */
  public int lowByte(int member, int index) {
    return patterns.unit(ranks[member], index) & 0xFF;
  }
}
