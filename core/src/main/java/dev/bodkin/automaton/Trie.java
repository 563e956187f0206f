package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;
import dev.bodkin.step.Steps;
import java.util.Arrays;

/**
 * The patterns' trie with Aho-Corasick's failure links, at 14 bytes a node.
 *
 * <p>Nodes are numbered breadth first, so the children of a node are consecutive and sorted, a
 * failure link always points to a lower number, and the nodes that a text visits most are close
 * together. For {@code he, hers, his, she}:
 *
 * <pre>
 * node         0  1  2  3   4   5   6    7    8    9
 * path            h  s  he  hi  sh  her  his  she  hers
 * firstChild   1  3  5  6   7   8   9    10   10   10
 * failure      0  0  0  0   0   1   0    2    3    2
 * </pre>
 */
public final class Trie {
  static final int ROOT = 0;

  private final int[] firstChild;
  private final char[] label;
  private final int[] failure;

  /** For each node, the longest pattern that its path ends with. */
  private final int[] output;

  /** For each pattern, the longest other pattern that it ends with. */
  private final int[] longestSuffix;

  /** Builds the trie, and reports each node and link. */
  public Trie(PatternSet patterns, Steps steps) {
    int nodes = countNodes(patterns);
    firstChild = new int[nodes + 1];
    label = new char[nodes];
    failure = new int[nodes];
    output = new int[nodes];
    longestSuffix = new int[patterns.size()];
    Arrays.fill(output, PatternSet.NONE);
    addPaths(patterns, steps);
    addFailureLinks(steps);
  }

  /**
   * Walks a text by edges and failure links, as the textbook does, and reports each step and each
   * occurrence. {@link AhoCorasick} makes the same walk with the links resolved beforehand.
   */
  public void search(PatternSet patterns, char[] text, Steps steps) {
    int node = ROOT;
    for (int i = 0; i < text.length; i++) {
      node = next(node, text[i], i, steps);
      for (int rank = output[node]; rank != PatternSet.NONE; rank = longestSuffix[rank]) {
        steps.found(patterns.id(rank), i + 1 - patterns.length(rank));
      }
    }
  }

  private static int countNodes(PatternSet patterns) {
    int nodes = 1;
    for (int rank = 0; rank < patterns.size(); rank++) {
      nodes += patterns.length(rank) - patterns.sharedWithPrevious(rank);
    }
    return nodes;
  }

  /** Adds one level at a time. In sorted order, patterns that share a node are neighbours. */
  private void addPaths(PatternSet patterns, Steps steps) {
    int unfinished = patterns.size();
    int[] ranks = new int[unfinished];
    int[] reached = new int[unfinished];
    Arrays.setAll(ranks, rank -> rank);
    int last = ROOT;
    int lastParent = -1;
    for (int depth = 0; unfinished > 0; depth++) {
      int kept = 0;
      for (int i = 0; i < unfinished; i++) {
        char unit = patterns.unit(ranks[i], depth);
        if (reached[i] != lastParent || unit != label[last]) {
          label[++last] = unit;
          steps.added(last, reached[i], patterns.id(ranks[i]));
          while (lastParent < reached[i]) {
            firstChild[++lastParent] = last;
          }
        }
        if (patterns.length(ranks[i]) == depth + 1) {
          output[last] = ranks[i];
        } else {
          ranks[kept] = ranks[i];
          reached[kept++] = last;
        }
      }
      unfinished = kept;
    }
    Arrays.fill(firstChild, lastParent + 1, firstChild.length, size());
  }

  private void addFailureLinks(Steps steps) {
    for (int parent = ROOT; parent < size(); parent++) {
      for (int node = firstChild[parent]; node < firstChild[parent + 1]; node++) {
        failure[node] =
            parent == ROOT ? ROOT : next(failure[parent], label[node], 0, Steps.IGNORED);
        steps.linked(node, failure[node]);
        if (output[node] == PatternSet.NONE) {
          output[node] = output[failure[node]];
        } else {
          longestSuffix[output[node]] = output[failure[node]];
        }
      }
    }
  }

  /** Follows failure links until a node has a child for the unit, which is {@code text[at]}. */
  private int next(int from, char unit, int at, Steps steps) {
    for (int node = from; ; node = failure[node]) {
      int child = child(node, unit);
      steps.probed(at, node, child);
      if (child >= 0 || node == ROOT) {
        return Math.max(child, ROOT);
      }
      steps.followed(node, failure[node]);
    }
  }

  /** Returns a node's child for a unit, or a negative number. */
  int child(int node, char unit) {
    return Arrays.binarySearch(label, firstChild[node], firstChild[node + 1], unit);
  }

  /** Returns the next node for each class, in rows of {@code width}, for the first nodes. */
  int[] transitions(int nodes, int width, UnitClasses classes) {
    int[] rows = new int[nodes * width];
    for (int node = ROOT; node < nodes; node++) {
      System.arraycopy(rows, failure[node] * width, rows, node * width, width);
      for (int child = firstChild[node]; child < firstChild[node + 1]; child++) {
        rows[node * width + classes.of(label[child])] = child;
      }
    }
    return rows;
  }

  static long bytesFor(long nodes) {
    return nodes * (3 * Integer.BYTES + Character.BYTES);
  }

  int size() {
    return label.length;
  }

  int failure(int node) {
    return failure[node];
  }

  int output(int node) {
    return output[node];
  }

  int[] longestSuffixes() {
    return longestSuffix;
  }
}
