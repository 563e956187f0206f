package dev.bodkin.scan;

import dev.bodkin.MatchHandler;
import dev.bodkin.MatchKind;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Hits;
import dev.bodkin.engine.Workspace;
import dev.bodkin.pattern.Folding;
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
  private static final int FIRST_STARTS = 256;

  /** The starts of a block are this many times its overlap with the next, within reason. */
  private static final int STARTS_PER_OVERLAP = 16;

  private static final int REASONABLE_STARTS = 1 << 17;

  /** A stream is scanned as soon as that rereads no more than this many units for each new one. */
  private static final int MAX_REREADING = 64;

  /**
   * Blocks that are copied are this much shorter, so that the processor fetches the next from
   * memory while this one is searched.
   */
  private static final int COPIED_SHARE = 2;

  private final ByteFolder folder = new ByteFolder();
  final ByteInput bytes = new ByteInput(folder);
  final TextInput text = new TextInput(folder);

  private final Block block = new Block();
  private final Workspace workspace = new Workspace();
  private final Selection selection = new Selection();
  private Input<?> input = bytes;
  private @Nullable CompiledSearcher compiled;
  private int overlap;
  private int blockStarts;
  private int fullBlockStarts;
  private int nextHit;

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
    boolean copied = !input.isViewable() || searcher.options().folding() != Folding.NONE;
    blockStarts = Math.max(1, searcher.blockStarts() / (copied ? COPIED_SHARE : 1));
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
    selection.select(compiled().patterns(), input, hits.start(hit), hits.rank(hit), handler);
    return true;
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
        int prefix = patterns.longestPrefix(hits.rank(hit));
        for (; prefix != PatternSet.NONE; prefix = patterns.longestPrefix(prefix)) {
          count++;
        }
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
    input.load(block, input.from(), length, input.to(), current.options().folding());
    return current.dictionary().idOf(block);
  }

  private boolean nextBlock() {
    int available = input.to() - position - (ended ? 0 : lookahead());
    if (available <= 0 || (!ended && available < overlap / MAX_REREADING)) {
      return false;
    }
    CompiledSearcher current = compiled();
    int starts = Math.min(available, Math.max(blockStarts, 2 * overlap));
    int end = position + Math.min(input.to() - position, starts + overlap);
    input.load(block, position, starts, end, current.options().folding());
    workspace.hits.clear();
    nextHit = 0;
    current.engine().find(block, workspace);
    position += starts;
    blockStarts = Math.min(2 * blockStarts, fullBlockStarts);
    return true;
  }

  private CompiledSearcher compiled() {
    if (compiled == null) {
      throw new IllegalStateException("the search is over");
    }
    return compiled;
  }
}
