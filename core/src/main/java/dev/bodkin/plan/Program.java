package dev.bodkin.plan;

import dev.bodkin.MatchKind;
import dev.bodkin.engine.Engine;
import dev.bodkin.kernel.Routine;
import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternList;
import dev.bodkin.pattern.PatternSet;

/**
 * A searcher without its verbs: immutable, and shared by all its searches.
 *
 * @param listed the patterns as they were given
 * @param patterns the patterns as the engine knows them
 */
public record Program(
    PatternList listed,
    Options options,
    PatternSet patterns,
    Engine engine,
    Dictionary dictionary,
    int blockStarts) {
  /** Prepares the patterns and plans their engine. */
  public static Program compile(PatternList listed, Options options, Tuning tuning) {
    PatternSet patterns = new PatternSet(listed, options.folding());
    Engine engine = Planner.plan(patterns, options, tuning);
    return new Program(
        listed, options, patterns, engine, new Dictionary(patterns), tuning.blockStarts());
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
