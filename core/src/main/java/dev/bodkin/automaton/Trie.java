package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;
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
final class Trie {
  static final int ROOT = 0;

  private final int[] firstChild;
  private final char[] label;
  private final int[] failure;

  /** For each node, the longest pattern that its path ends with. */
  private final int[] output;

  /** For each pattern, the longest other pattern that it ends with. */
  private final int[] longestSuffix;

  Trie(PatternSet patterns) {
    int nodes = countNodes(patterns);
    firstChild = new int[nodes + 1];
    label = new char[nodes];
    failure = new int[nodes];
    output = new int[nodes];
    longestSuffix = new int[patterns.size()];
    Arrays.fill(output, PatternSet.NONE);
    addPaths(patterns);
    addFailureLinks();
  }

  private static int countNodes(PatternSet patterns) {
    int nodes = 1;
    for (int rank = 0; rank < patterns.size(); rank++) {
      nodes += patterns.length(rank) - patterns.sharedWithPrevious(rank);
    }
    return nodes;
  }

  /** Adds one level at a time. In sorted order, patterns that share a node are neighbours. */
  private void addPaths(PatternSet patterns) {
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

  private void addFailureLinks() {
    for (int parent = ROOT; parent < size(); parent++) {
      for (int node = firstChild[parent]; node < firstChild[parent + 1]; node++) {
        failure[node] = parent == ROOT ? ROOT : next(failure[parent], label[node]);
        if (output[node] == PatternSet.NONE) {
          output[node] = output[failure[node]];
        } else {
          longestSuffix[output[node]] = output[failure[node]];
        }
      }
    }
  }

  /** Follows failure links until a node has a child for the unit. */
  private int next(int from, char unit) {
    int node = from;
    int child = child(node, unit);
    while (child < 0 && node != ROOT) {
      node = failure[node];
      child = child(node, unit);
    }
    return Math.max(child, ROOT);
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
