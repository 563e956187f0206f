package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;

/**
 * The automaton for sets whose DFA would be too large. The nodes nearest the root, where a text
 * spends most of its time, have full rows. The others keep their children and their failure link.
 *
 * <p>A state is twice the node's number, plus one if it has an output.
 */
final class CompactAutomaton implements Automaton {
  private final Trie trie;
  private final UnitClasses classes;
  private final int nodesWithRows;
  private final int[] rows;

  CompactAutomaton(Trie trie, UnitClasses classes, long rowBytes) {
    this.trie = trie;
    this.classes = classes;
    long affordable = rowBytes / Integer.BYTES / classes.count();
    nodesWithRows = (int) Math.max(1, Math.min(trie.size(), affordable));
    rows = trie.transitions(nodesWithRows, classes.count(), classes);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = state(rows[i]);
    }
  }

  private int state(int node) {
    return 2 * node + (trie.output(node) == PatternSet.NONE ? 0 : 1);
  }

  @Override
  public int next(int state, char unit) {
    int node = state >>> 1;
    while (node >= nodesWithRows) {
      int child = trie.child(node, unit);
      if (child >= 0) {
        return state(child);
      }
      node = trie.failure(node);
    }
    return rows[node * classes.count() + classes.of(unit)];
  }

  // The same text as in Dfa, on purpose: shared, the calls would be compiled for both forms at
  // once.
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
    return trie.output(state >>> 1);
  }

  @Override
  public long bytes() {
    return classes.bytes() + Trie.bytesFor(trie.size()) + (long) Integer.BYTES * rows.length;
  }

  @Override
  public String describe() {
    return "compact";
  }
}
