package dev.bodkin.automaton;

import dev.bodkin.pattern.PatternSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Aho-Corasick's automaton, made only as far as a text walks it. It costs nothing to set up, even
 * for a million patterns: a node is the range of sorted patterns that begin with its path.
 *
 * <p>Each step that was worked out is remembered. When there are many they are forgotten, unless
 * working them out has cost more than the walk. So time is linear, and memory small on any ordinary
 * text. It is for one thread.
 */
public final class LazyTrie {
  private static final int FIRST_SLOTS = 64;
  private static final int USUAL_SLOTS = 1 << 13;
  private static final int WORK_PER_STEP = 8;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final PatternSet patterns;
  private final Node root;
  private final Deque<Node> unknown = new ArrayDeque<>(0);
  private long[] keys = new long[FIRST_SLOTS];
  private @Nullable Node[] targets = new Node[FIRST_SLOTS];
  private int size;
  private long stepsSinceForgetting;
  private long work;

  /** The place that the last units of a text lead to. */
  public static final class Node {
    /** The length of its path. */
    public final int depth;

    /** The pattern that its path spells, or {@link PatternSet#NONE}. */
    public final int rank;

    /** The node of its path's longest proper suffix that has one. The root has none. */
    public final @Nullable Node failure;

    /** The nearest node down the failure links that spells a pattern. */
    public final @Nullable Node nextOutput;

    private final int id;
    private final int from;
    private final int to;

    private int firstListedLonger = -1;

    private Node(PatternSet patterns, int from, int to, int depth, @Nullable Node failure) {
      this.from = from;
      this.to = to;
      this.depth = depth;
      this.failure = failure;
      id = patterns.offset(from) + depth;
      rank = depth > 0 && patterns.length(from) == depth ? from : PatternSet.NONE;
      nextOutput = failure == null ? null : failure.output();
    }

    /** Returns the node of the longest pattern that its path ends with. */
    public @Nullable Node output() {
      return rank != PatternSet.NONE ? this : nextOutput;
    }

    /** Tells whether a longer pattern begins with its path. */
    public boolean hasChildren() {
      return firstLonger() < to;
    }

    /** Returns the lowest id among those longer patterns. */
    public int firstListedLonger(PatternSet patterns) {
      if (firstListedLonger < 0) {
        firstListedLonger =
            IntStream.range(firstLonger(), to).map(patterns::id).min().orElse(Integer.MAX_VALUE);
      }
      return firstListedLonger;
    }

    private int firstLonger() {
      return rank == PatternSet.NONE ? from : from + 1;
    }
  }

  /** Begins with the root alone. */
  public LazyTrie(PatternSet patterns) {
    this.patterns = patterns;
    root = new Node(patterns, 0, patterns.size(), 0, null);
  }

  /** Returns the node of the empty path. */
  public Node root() {
    return root;
  }

  /** Returns how many steps have been worked out. */
  public long work() {
    return work;
  }

  /** Returns the node after one more folded unit. */
  public Node next(Node node, int unit) {
    stepsSinceForgetting++;
    Node known = targets[slotOf(keyOf(node, unit))];
    return known != null ? known : workOut(node, unit);
  }

  /** A new node's failure link is the same step from its parent's, so the shallowest goes first. */
  private Node workOut(Node start, int unit) {
    Node target = root;
    for (Node node = start; node != null; node = node.failure) {
      Node known = targets[slotOf(keyOf(node, unit))];
      if (known != null) {
        target = known;
        break;
      }
      unknown.push(node);
    }
    work += unknown.size();
    while (!unknown.isEmpty()) {
      Node node = unknown.pop();
      int from = firstWith(unit, node.depth, node.firstLonger(), node.to);
      if (from < node.to && patterns.unit(from, node.depth) == unit) {
        int to = firstWith(unit + 1, node.depth, from, node.to);
        target = new Node(patterns, from, to, node.depth + 1, target);
      }
      remember(keyOf(node, unit), target);
    }
    return target;
  }

  /** Returns the first rank of a range whose unit at an index is at least a value. */
  private int firstWith(int unit, int index, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (patterns.unit(middle, index) < unit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void remember(long key, Node target) {
    if (2 * size == keys.length) {
      makeRoom();
    }
    int slot = slotOf(key);
    keys[slot] = key;
    targets[slot] = target;
    size++;
  }

  private void makeRoom() {
    if (keys.length >= USUAL_SLOTS && stepsSinceForgetting * WORK_PER_STEP > size) {
      Arrays.fill(targets, null);
      size = 0;
      stepsSinceForgetting = 0;
      return;
    }
    long[] oldKeys = keys;
    @Nullable Node[] oldTargets = targets;
    keys = new long[2 * oldKeys.length];
    targets = new Node[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldTargets[old] != null) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        targets[slot] = oldTargets[old];
      }
    }
  }

  private static long keyOf(Node node, int unit) {
    return ((long) node.id << Character.SIZE) | unit;
  }

  /** Returns the slot that has a key, or else the free one where it belongs. */
  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Integer.SIZE) & mask;
    while (targets[slot] != null && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
