package dev.bodkin.scan;

import dev.bodkin.MatchHandler;
import dev.bodkin.MatchKind;
import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.plan.CompiledSearcher;
import dev.bodkin.unicode.WordCharacters;
import java.util.Arrays;

/**
 * Turns an engine's hits into matches: first the test of their edges, then the match kind.
 *
 * <p>Hits come in order of start, and all patterns at one start are the hit's pattern and its
 * prefixes. So each start is settled on its own, and the only memory is where the last match ended.
 */
final class Selection {
  private MatchKind kind = MatchKind.ALL;
  private WordCharacters words = new WordCharacters.None();
  private Folding folding = Folding.NONE;
  private boolean ragged;
  private boolean testsEdges;

  /** The patterns that occur at the current start, longest first. */
  private int[] occurring = new int[8];

  /** Where the last match ended, if matches may not overlap. */
  private long taken;

  void reset(CompiledSearcher compiled, MatchKind matchKind) {
    kind = matchKind;
    words = compiled.options().words();
    folding = compiled.options().folding();
    ragged = compiled.patterns().isRagged();
    testsEdges = ragged || !(words instanceof WordCharacters.None);
    taken = 0;
  }

  /** Tells whether a match depends on the characters next to it. */
  boolean testsEdges() {
    return testsEdges;
  }

  /** Tells whether every occurrence is a match. */
  boolean keepsAll() {
    return kind == MatchKind.ALL && !testsEdges;
  }

  /** Passes on the matches at one position of the block, given the longest pattern there. */
  void select(
      PatternSet patterns,
      Input<?> input,
      BlockSearch block,
      int position,
      int longest,
      MatchHandler handler) {
    int index = block.indexOf(position);
    long start = input.origin() + index;
    if (start < taken || (testsEdges && !mayStartAt(input, index))) {
      return;
    }
    int count = 0;
    for (int rank = longest; rank != PatternSet.NONE; rank = patterns.longestPrefix(rank)) {
      if (testsEdges && !mayEndAt(input, block.indexOf(position + patterns.length(rank)))) {
        continue;
      }
      if (count == 0 || kind == MatchKind.ALL) {
        if (count == occurring.length) {
          occurring = Arrays.copyOf(occurring, count * 2);
        }
        occurring[count++] = rank;
      } else if (patterns.id(rank) < patterns.id(occurring[0])) {
        occurring[0] = rank;
      }
      if (kind == MatchKind.LEFTMOST_LONGEST) {
        break;
      }
    }
    while (count > 0) {
      int rank = occurring[--count];
      long end = input.origin() + block.indexOf(position + patterns.length(rank));
      taken = kind == MatchKind.ALL ? 0 : end;
      handler.onMatch(patterns.id(rank), start, end);
    }
  }

  private boolean mayStartAt(Input<?> input, int index) {
    return !(ragged && input.splitsCharacter(index, folding))
        && !words.contains(input.codePointBefore(index));
  }

  private boolean mayEndAt(Input<?> input, int index) {
    return !(ragged && input.splitsCharacter(index, folding))
        && !words.contains(input.codePointAt(index));
  }
}
