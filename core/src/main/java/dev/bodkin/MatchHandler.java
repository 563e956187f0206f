package dev.bodkin;

/** Receives matches without an object for each. It may use the searcher that calls it. */
@FunctionalInterface
public interface MatchHandler {
  /**
   * Receives one match. An exception ends the search and reaches the caller.
   *
   * @param pattern the pattern's id
   * @param start the offset of the first unit
   * @param end the offset after the last unit
   */
  void onMatch(int pattern, long start, long end);
}
