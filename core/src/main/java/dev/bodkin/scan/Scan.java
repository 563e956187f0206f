package dev.bodkin.scan;

import dev.bodkin.MatchHandler;
import dev.bodkin.MatchKind;
import dev.bodkin.choice.JdkRace;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.CandidateEngine;
import dev.bodkin.engine.Hits;
import dev.bodkin.engine.Workspace;
import dev.bodkin.fold.Utf8Folder;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.plan.CompiledSearcher;
import dev.bodkin.unicode.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Takes an input through the engine a block at a time. This is the one place that knows about
 * seams.
 *
 * <p>Every start belongs to exactly one block, and a block extends past its last start by the span
 * of the longest match. So no occurrence is cut or found twice, and nothing is carried over a seam.
 *
 * <pre>
 * |---- starts ----|- span -|
 *                  |---- starts ----|- span -|
 * </pre>
 */
final class Scan {
  /** The units before a start that the test of its edge may read. */
  static final int CONTEXT = Utf8.MAX_LENGTH;

  /** A search that may end early begins with a block this small, and doubles it. */
  private static final int FIRST_STARTS = 512;

  /** The starts of a block are this many times its overlap with the next, within reason. */
  private static final int STARTS_PER_OVERLAP = 16;

  private static final int REASONABLE_STARTS = 1 << 17;

  /** A stream is scanned as soon as that rereads no more than this many units for each new one. */
  private static final int MAX_REREADING = 64;

  /** A block of chars is this much shorter, so that all its forms fit the first cache. */
  private static final int WIDE_SHARE = 3;

  private static final int WORTH_A_RACE = 4096;

  /** The chars that the JDK's search may compare for each start. */
  private static final int MAX_JDK_WORK = 8;

  final ByteInput bytes = new ByteInput();
  final TextInput text = new TextInput();

  private final Block block = new Block();
  private final Utf8Folder folder = new Utf8Folder();
  private final Workspace workspace = new Workspace();
  private final Selection selection = new Selection();
  private Input<?> input = bytes;
  private @Nullable CompiledSearcher compiled;
  private int overlap;
  private int blockStarts;
  private int fullBlockStarts;
  private int nextHit;

  /** The index of the current block's first unit. */
  private int blockStart;

  /** The index of the first start that no block has covered. */
  private int position;

  /** Whether the input at hand reaches the end of the caller's. */
  private boolean ended;

  /** Begins at the first unit of an input, which must be {@link #bytes} or {@link #text}. */
  void begin(CompiledSearcher searcher, MatchKind kind, Input<?> newInput) {
    compiled = searcher;
    input = newInput;
    position = input.from();
    ended = true;
    overlap = Math.max(0, searcher.patterns().span() - 1);
    blockStarts = searcher.blockStarts();
    fullBlockStarts =
        Math.max(
            blockStarts,
            Math.min(overlap, REASONABLE_STARTS / STARTS_PER_OVERLAP) * STARTS_PER_OVERLAP);
    nextHit = 0;
    workspace.reset();
    selection.reset(searcher, kind);
  }

  /** As {@link #begin}, for an input of which more will come until {@link #end}. */
  void beginStream(CompiledSearcher searcher, MatchKind kind, Input<?> newInput) {
    begin(searcher, kind, newInput);
    ended = false;
  }

  /** Notes that no more input will come. */
  void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Returns the index of the first start that no block has covered. */
  int position() {
    return position;
  }

  /** Notes that the input's indexes have all gone down by so much. */
  void slide(int dropped) {
    position -= dropped;
  }

  /** Lets go of the searcher and the caller's data. */
  void clear() {
    compiled = null;
    input.clear();
    block.clear();
  }

  /** Keeps the first blocks small, so that an early match is found early. */
  void expectEarlyExit() {
    blockStarts = Math.min(blockStarts, FIRST_STARTS);
  }

  /** Goes on from an index, before which no match starts. */
  void skipTo(int index) {
    position = index;
  }

  /** Returns the units that the buffers have grown to. */
  int capacity() {
    return block.capacity();
  }

  /** Returns how many units past a start must be at hand before its matches are known. */
  int lookahead() {
    return overlap + (selection.testsEdges() ? Utf8.MAX_LENGTH : 0);
  }

  long work() {
    return workspace.work;
  }

  /** Passes on the matches at the next start that has a hit. Returns false if none is at hand. */
  boolean step(MatchHandler handler) {
    Hits hits = workspace.hits;
    while (nextHit == hits.size()) {
      if (!nextBlock()) {
        return false;
      }
    }
    int hit = nextHit++;
    selection.select(compiled().patterns(), this, hits.start(hit), hits.rank(hit), handler);
    return true;
  }

  /** Passes on all matches in the input at hand. */
  void drain(MatchHandler handler) {
    Hits hits = workspace.hits;
    PatternSet patterns = compiled().patterns();
    do {
      int first = nextHit;
      nextHit = hits.size();
      if (selection.keepsAll() && !folder.hasGaps()) {
        passOnAll(patterns, hits, first, handler);
      } else {
        for (int hit = first; hit < hits.size(); hit++) {
          selection.select(patterns, this, hits.start(hit), hits.rank(hit), handler);
        }
      }
    } while (nextBlock());
  }

  private void passOnAll(PatternSet patterns, Hits hits, int first, MatchHandler handler) {
    long origin = input.origin() + blockStart;
    for (int hit = first; hit < hits.size(); hit++) {
      int rank = hits.rank(hit);
      if (patterns.longestPrefix(rank) == PatternSet.NONE) {
        long start = origin + hits.start(hit);
        handler.onMatch(patterns.id(rank), start, start + patterns.length(rank));
      } else {
        selection.select(patterns, this, hits.start(hit), rank, handler);
      }
    }
  }

  Input<?> input() {
    return input;
  }

  /** Returns the input's index of a position in the current block. */
  int indexOf(int positionInBlock) {
    return blockStart + folder.unfoldedPosition(positionInBlock);
  }

  /** Tells whether {@link #countOccurrences} gives the number of matches. */
  boolean keepsAll() {
    return selection.keepsAll();
  }

  /** Counts the occurrences in the input at hand, without selection. */
  long countOccurrences() {
    PatternSet patterns = compiled().patterns();
    Hits hits = workspace.hits;
    long count = 0;
    while (nextBlock()) {
      count += hits.size();
      for (int hit = 0; hit < hits.size() && patterns.size() > 1; hit++) {
        count += patterns.withPrefixes(hits.rank(hit)) - 1;
      }
      nextHit = hits.size();
    }
    return count;
  }

  /** Returns the id of the pattern that equals the whole input, or -1. */
  int lookUp() {
    CompiledSearcher current = compiled();
    int length = input.to() - input.from();
    if (length == 0
        || length < current.patterns().minLength()
        || length > current.patterns().span()) {
      return -1;
    }
    load(current, length, length);
    block.foldAll();
    return current.dictionary().idOf(block);
  }

  private boolean nextBlock() {
    int available = input.to() - position - (ended ? 0 : lookahead());
    if (available <= 0 || (!ended && available < overlap / MAX_REREADING)) {
      return false;
    }
    CompiledSearcher current = compiled();
    nextHit = 0;
    JdkRace race = current.race();
    String string = race == null || available < WORTH_A_RACE ? null : input.string();
    position +=
        race == null || string == null
            ? findWithEngine(current, available)
            : findInTurn(current, race, string, available);
    return true;
  }

  /** Searches the next block of a long string, and returns the number of its starts. */
  private int findInTurn(CompiledSearcher current, JdkRace race, String string, int available) {
    JdkRace.Turn turn = race.turn();
    boolean timed = turn == JdkRace.Turn.ENGINE_TIMED || turn == JdkRace.Turn.JDK_TIMED;
    long began = timed ? System.nanoTime() : 0;
    int starts;
    if (turn == JdkRace.Turn.JDK || turn == JdkRace.Turn.JDK_TIMED) {
      long work = workspace.work;
      blockStart = position;
      folder.clear();
      starts = race.search().find(string, position, workspace);
      if (workspace.work - work > (long) MAX_JDK_WORK * starts) {
        race.disqualify();
      }
    } else {
      starts = findWithEngine(current, available);
    }
    if (timed) {
      race.ran(turn, starts, System.nanoTime() - began);
    } else {
      race.ran(starts);
    }
    return starts;
  }

  /** Searches the next block, and returns the number of its starts. */
  private int findWithEngine(CompiledSearcher current, int available) {
    int wanted =
        input.isWide() ? Math.min(blockStarts, 1 + fullBlockStarts / WIDE_SHARE) : blockStarts;
    int starts = Math.min(available, wanted);
    if (!findInCut(current, starts)) {
      starts = Math.min(available, Math.max(wanted, 2 * overlap));
      load(current, starts, starts + overlap);
      if (!(current.engine() instanceof CandidateEngine)) {
        block.foldAll();
      }
      current.engine().find(block, workspace);
    }
    blockStarts = Math.min(2 * blockStarts, fullBlockStarts);
    return starts;
  }

  /** Tries a block that is small beside the longest pattern with less than the whole overlap. */
  private boolean findInCut(CompiledSearcher current, int starts) {
    return starts < 2 * overlap
        && current.cutOverlap() < overlap
        && current.engine() instanceof CandidateEngine engine
        && load(current, starts, starts + current.cutOverlap())
        && engine.findInCut(block, workspace);
  }

  /**
   * Loads up to so many units from the position. Returns false if they had to be folded at once.
   */
  private boolean load(CompiledSearcher current, int starts, int units) {
    workspace.hits.clear();
    blockStart = position;
    input.load(block, position, position + Math.min(input.to() - position, units));
    block.setStarts(starts);
    if (current.casePlan().prepare(block)) {
      folder.clear();
      return true;
    }
    folder.fold(block);
    return false;
  }

  private CompiledSearcher compiled() {
    if (compiled == null) {
      throw new IllegalStateException("the search is over");
    }
    return compiled;
  }
}
