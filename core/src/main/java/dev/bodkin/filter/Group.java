package dev.bodkin.filter;

import dev.bodkin.engine.CandidateEngine;
import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.pattern.Spellings;
import java.util.Arrays;

/**
 * Patterns of about the same length, which are filtered together.
 *
 * @param ranks the members in ascending order
 * @param minLength a length that every member has; filters may rely on no more than that
 * @param folded whether the filter will be given text that is folded
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to box
public record Group(PatternSet patterns, int[] ranks, int minLength, boolean folded) {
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
    // A block that is cut short has room for little more than the set's shortest pattern.
    int visible = patterns.minLength() + CandidateEngine.MIN_OVERLAP / 2;
    return new Group(patterns, Arrays.copyOf(ranks, size), Math.min(minLength, visible), false);
  }

  /** Returns the same group, for text that is folded. */
  public Group inFoldedText() {
    return new Group(patterns, ranks, minLength, true);
  }

  /** Tells whether the text may spell a member in several ways. */
  public boolean isSpelled() {
    return !folded && patterns.folding() != Folding.NONE;
  }

  /** Returns the number of members. */
  public int size() {
    return ranks.length;
  }

  /** Returns a member's length. */
  public int length(int member) {
    return patterns.length(ranks[member]);
  }

  /** Returns the {@link Spellings} of one unit of a member. */
  public int choices(int member, int index) {
    return isSpelled()
        ? Spellings.at(patterns, ranks[member], index)
        : Spellings.only(patterns.unit(ranks[member], index));
  }
}
