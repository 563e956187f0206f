package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;

/**
 * The automaton with every failure link resolved: one look-up a unit.
 *
 * <p>A state is the offset of its row. Rows have an even width with a cell to spare, and the row of
 * a state with an output is moved up by one, so the offset itself says whether a pattern ends
 * there.
 *
 * <pre>
 * no output:  | next state for each class ... | unused | unused |
 * output:     | unused | next state for each class ... | output |
 * </pre>
 */
final class Dfa implements Automaton {
  private final UnitClasses classes;
  private final int[] rows;

  Dfa(Trie trie, UnitClasses classes) {
    this.classes = classes;
    int width = width(classes);
    rows = trie.transitions(trie.size(), width, classes);
    for (int node = 0; node < trie.size(); node++) {
      int state = state(trie, node, width);
      for (int column = classes.count() - 1; column >= 0; column--) {
        rows[state + column] = state(trie, rows[node * width + column], width);
      }
      rows[state + classes.count()] = trie.output(node);
    }
  }

  static long bytesFor(int nodes, UnitClasses classes) {
    return (long) nodes * width(classes) * Integer.BYTES;
  }

  private static int width(UnitClasses classes) {
    return (classes.count() + 3) & ~1;
  }

  private static int state(Trie trie, int node, int width) {
    return node * width + (trie.output(node) == PatternSet.NONE ? 0 : 1);
  }

  @Override
  public int next(int state, char unit) {
    return rows[state + classes.of(unit)];
  }

  @Override
  public void walkFour(char[] text, int length, int[] states, int a, int b, int c, int d) {
    for (int i = 0; i < length; i++) {
      states[i] = a = next(a, text[i]);
      states[i + length] = b = next(b, text[i + length]);
      states[i + 2 * length] = c = next(c, text[i + 2 * length]);
      states[i + 3 * length] = d = next(d, text[i + 3 * length]);
    }
  }

  @Override
  public int output(int state) {
    return rows[state + classes.count()];
  }

  @Override
  public long bytes() {
    return classes.bytes() + (long) Integer.BYTES * rows.length;
  }

  @Override
  public String describe() {
    return "DFA";
  }
}
