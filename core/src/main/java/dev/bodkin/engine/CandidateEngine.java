package dev.bodkin.engine;

/**
 * An engine that finds candidates and then verifies them. It folds a block itself, and only at the
 * candidates. It can also go from one candidate to the next, which suits a search that is short or
 * may end early: there, setting up the passes of {@link #find} would cost more than the search.
 */
public interface CandidateEngine extends Engine {
  /** The least by which a block that is cut short must overlap, past the shortest pattern. */
  int MIN_OVERLAP = 24;

  /**
   * As {@link #find}, for a block whose overlap is too short for the longest pattern.
   *
   * @return false if it takes the whole overlap to decide
   */
  boolean findInCut(Block block, Workspace workspace);

  /** Returns what goes from one candidate to the next. */
  Stepper stepper();
}
