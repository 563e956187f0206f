package dev.bodkin.automaton;

/**
 * A trie in a form that can be walked. A state is a number of the form's choosing, 0 at the root,
 * and odd exactly if a pattern ends there.
 */
sealed interface Automaton permits Dfa, CompactAutomaton {
  /** Returns the state after one more unit. */
  int next(int state, char unit);

  /**
   * Walks four consecutive stretches of {@code length} units at once, so that their cache misses
   * overlap, and writes the state after each unit. The stretches begin in the given states.
   */
  void walkFour(char[] text, int length, int[] states, int a, int b, int c, int d);

  /** Returns the longest pattern that ends at an odd state. */
  int output(int state);

  /** Names the form for people. */
  String describe();

  /** Returns the size of its tables. */
  long bytes();
}
