package dev.bodkin.pattern;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Sorts patterns by their units, and equal ones by id.
 *
 * <p>A few units of each pattern are packed above its id into a {@code long}, and those are sorted.
 * Runs that tie are sorted again on their next units. Nothing recurses and no pattern is boxed.
 */
final class PatternSort {
  private static final int ID_BITS = 26;
  private static final long ID_MASK = (1L << ID_BITS) - 1;

  private record Run(int from, int to, int depth) {}

  private PatternSort() {}

  /** Returns the ids in order, given the bits that the highest unit takes. */
  static int[] sortedIds(FoldedPatterns patterns, int unitBits) {
    int fieldBits = unitBits + 1; // zero marks the end of a pattern
    int fields = (Long.SIZE - 1 - ID_BITS) / fieldBits;
    long[] keys = new long[patterns.size()];
    for (int id = 0; id < keys.length; id++) {
      keys[id] = id;
    }
    Deque<Run> runs = new ArrayDeque<>();
    runs.push(new Run(0, keys.length, 0));
    while (!runs.isEmpty()) {
      Run run = runs.pop();
      int depth = run.depth() + fields;
      for (int i = run.from(); i < run.to(); i++) {
        int id = id(keys[i]);
        long packed = 0;
        for (int d = run.depth(); d < depth; d++) {
          int field = d < patterns.length(id) ? patterns.units[patterns.offsets[id] + d] + 1 : 0;
          packed = (packed << fieldBits) | field;
        }
        keys[i] = (packed << ID_BITS) | id;
      }
      Arrays.sort(keys, run.from(), run.to());
      int from = run.from();
      for (int i = from + 1; i <= run.to(); i++) {
        if (i == run.to() || keys[i] >>> ID_BITS != keys[from] >>> ID_BITS) {
          if (i - from > 1 && patterns.length(id(keys[from])) >= depth) {
            runs.push(new Run(from, i, depth));
          }
          from = i;
        }
      }
    }
    int[] ids = new int[keys.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = id(keys[i]);
    }
    return ids;
  }

  private static int id(long key) {
    return (int) (key & ID_MASK);
  }
}
