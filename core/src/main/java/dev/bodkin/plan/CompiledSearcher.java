package dev.bodkin.plan;

import dev.bodkin.MatchKind;
import dev.bodkin.engine.Engine;
import dev.bodkin.kernel.Routine;
import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternList;
import dev.bodkin.pattern.PatternSet;
import java.util.Objects;

/**
 * A searcher without its verbs: immutable, and shared by all its searches.
 *
 * @param listed the patterns as they were given
 * @param patterns the patterns as the engine knows them
 */
public record CompiledSearcher(
    PatternList listed,
    SearchOptions options,
    PatternSet patterns,
    Engine engine,
    Dictionary dictionary,
    int blockStarts) {
  /** From this length on, a search by blocks is the faster one. */
  private static final int SHORT_RANGE = 192;

  /** Prepares the patterns and plans their engine. */
  public static CompiledSearcher compile(
      PatternList listed, SearchOptions options, EngineOverrides overrides) {
    PatternSet patterns = new PatternSet(listed, options.folding());
    Engine engine = Planner.plan(patterns, options, overrides);
    return new CompiledSearcher(
        listed, options, patterns, engine, new Dictionary(patterns), overrides.blockStarts());
  }

  /** Tells, at a glance, that a short range has no match. False says nothing. */
  public boolean rulesOut(byte[] bytes, int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return to - from <= SHORT_RANGE
        && bytes.length - to >= Engine.GLANCE_SLACK
        && options.folding() == Folding.NONE
        && !engine.mayOccur(bytes, from, to);
  }

  /** Returns the kind that {@code replace} works with: one whose matches do not overlap. */
  public MatchKind kindForReplacing() {
    return options.kind() == MatchKind.ALL ? MatchKind.LEFTMOST_LONGEST : options.kind();
  }

  /** Readies the engine, and the kernels that prepare its blocks. */
  public void warmUp() {
    engine.warmUp();
    Routine.NARROW.warmUp();
    if (options.folding() != Folding.NONE) {
      Routine.FOLD_ASCII.warmUp();
    }
  }
}
