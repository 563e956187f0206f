package dev.bodkin.automaton;

import dev.bodkin.engine.Block;
import dev.bodkin.engine.Engine;
import dev.bodkin.engine.Hits;
import dev.bodkin.engine.Workspace;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.step.Steps;

/**
 * Aho-Corasick: one transition for each unit of text, however many patterns there are.
 *
 * <p>A state depends only on the last {@code maxLength} units. So a walk can join the text anywhere
 * after a run-up of that length, which lets four stretches of a block be walked side by side.
 */
public final class AhoCorasick implements Engine {
  /** A stretch must be this many times its run-up, or the run-ups cost more than they save. */
  private static final int STRETCH_PER_RUN_UP = 4;

  /** The compact form spends what is left of the budget on full rows, up to this. */
  private static final long MAX_ROW_BYTES = 4 << 20;

  private final PatternSet patterns;
  private final Automaton automaton;
  private final int[] longestSuffix;

  /** Builds a DFA if it fits so many bytes, and the compact form otherwise. */
  public AhoCorasick(PatternSet patterns, long dfaBudget) {
    this.patterns = patterns;
    Trie trie = new Trie(patterns, Steps.IGNORED);
    UnitClasses classes = new UnitClasses(patterns);
    longestSuffix = trie.longestSuffixes();
    automaton =
        Dfa.bytesFor(trie.size(), classes) <= dfaBudget
            ? new Dfa(trie, classes)
            : new CompactAutomaton(
                trie, classes, Math.min(MAX_ROW_BYTES, dfaBudget - Trie.bytesFor(trie.size())));
  }

  /** Returns the most that {@link #bytes} can be. */
  public static long maxBytes(PatternSet patterns, long dfaBudget) {
    long classes = (long) Integer.BYTES * UnitClasses.cellsFor(patterns);
    // The compact form has one row, however small the budget.
    return Math.max(dfaBudget, Trie.bytesFor(patterns.totalLength() + 1L) + classes)
        + classes
        + (long) Integer.BYTES * patterns.size();
  }

  @Override
  public void find(Block block, Workspace workspace) {
    char[] text = block.chars();
    workspace.hits.beginOffers(block.starts());
    int stretch = block.length() / 4;
    int walked = 0;
    int state = 0;
    if (stretch > 0 && stretch >= STRETCH_PER_RUN_UP * patterns.maxLength()) {
      walked = 4 * stretch;
      int[] states = workspace.states(walked);
      int second = runUp(text, stretch);
      int third = runUp(text, 2 * stretch);
      int fourth = runUp(text, 3 * stretch);
      automaton.walkFour(text, stretch, states, 0, second, third, fourth);
      reportAll(states, walked, block, workspace);
      state = states[walked - 1];
    }
    for (int i = walked; i < block.length(); i++) {
      state = automaton.next(state, text[i]);
      if ((state & 1) != 0) {
        report(state, i + 1, block, workspace);
      }
    }
    workspace.work += block.length();
    workspace.hits.endOffers();
  }

  /** Returns a state in which a walk can go on at {@code position}. */
  private int runUp(char[] text, int position) {
    int state = 0;
    for (int i = position - patterns.maxLength(); i < position; i++) {
      state = automaton.next(state, text[i]);
    }
    return state;
  }

  /** Reports the odd ones among the states, whose number is a multiple of four. */
  private void reportAll(int[] states, int count, Block block, Workspace workspace) {
    for (int at = nextOdd(states, 0, count); at < count; at = nextOdd(states, at + 4, count)) {
      for (int i = at; i < at + 4; i++) {
        if ((states[i] & 1) != 0) {
          report(states[i], i + 1, block, workspace);
        }
      }
    }
  }

  private static int nextOdd(int[] states, int from, int count) {
    for (int i = from; i < count; i += 4) {
      if (((states[i] | states[i + 1] | states[i + 2] | states[i + 3]) & 1) != 0) {
        return i;
      }
    }
    return count;
  }

  private void report(int state, int end, Block block, Workspace workspace) {
    Hits hits = workspace.hits;
    for (int rank = automaton.output(state); rank != PatternSet.NONE; rank = longestSuffix[rank]) {
      int start = end - patterns.length(rank);
      if (start >= block.starts()) {
        return;
      }
      hits.offer(start, rank);
      workspace.work++;
    }
  }

  @Override
  public long bytes() {
    return automaton.bytes() + (long) Integer.BYTES * longestSuffix.length;
  }

  @Override
  public String describe() {
    return "Aho-Corasick (" + automaton.describe() + ")";
  }
}
