package dev.bodkin.explain;

import java.util.List;

/**
 * One thing that an algorithm did.
 *
 * @param line the line of pseudocode that did it, from 1
 * @param at the position that was compared, the start of a match, or {@link #NONE}
 * @param entry the table entry or trie node that it set, read or reached, the pattern that it
 *     hashed or found, or {@link #NONE}
 * @param arithmetic the working behind it, a line at a time
 */
record Step(
    Phase phase,
    Action action,
    int line,
    Alignment alignment,
    Window window,
    int at,
    int entry,
    String says,
    List<String> arithmetic) {
  static final int NONE = -1;

  /** While a table is prepared, the pattern lies under itself instead of under the text. */
  enum Phase {
    PREPARE,
    SEARCH
  }

  /** What happened. */
  enum Action {
    EQUAL,
    DIFFERENT,
    MATCH,
    FILL,
    FALL_BACK,
    OVERLAP,
    RESUME,
    MEASURE,
    POWER,
    HASH,
    ROLL,
    SKIP,
    HIT,
    SPURIOUS,
    NODE,
    LINK
  }

  /**
   * The first {@code length} characters of a pattern, laid under the text at {@code shift}.
   *
   * @param serial the same for consecutive steps that belong to one picture
   * @param pattern {@link #NONE} for a window that stands for several patterns
   * @param shift {@link #NONE} if there is nothing to draw
   * @param known how many leading characters are known to match without comparing
   */
  record Alignment(int serial, int pattern, int shift, int length, int known) {}

  /** The Z algorithm's window, {@code [left, right)}. It is empty for the others. */
  record Window(int left, int right) {
    @Override
    public String toString() {
      return "[" + left + ", " + right + ")";
    }
  }

  boolean compares() {
    return action == Action.EQUAL || action == Action.DIFFERENT;
  }
}
