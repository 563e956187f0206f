package dev.bodkin.engine;

import java.util.Arrays;

/** Positions in a block, in ascending order. Hot loops read and write its array directly. */
public final class Positions {
  private int[] array = new int[16];
  private int size;

  /** Returns the array. Not a copy. */
  public int[] array() {
    return array;
  }

  /** Returns the number of positions. */
  public int size() {
    return size;
  }

  /** Forgets all positions. */
  public void clear() {
    size = 0;
  }

  /** Returns the array, with its positions and room for so many in all. */
  public int[] reserve(int count) {
    if (array.length < count) {
      array = Arrays.copyOf(array, Math.max(Workspace.roomFor(count), array.length / 2 * 3));
    }
    return array;
  }

  /** Adds a position after all others. */
  public void add(int position) {
    reserve(size + 1)[size++] = position;
  }

  /** Takes so many that were written to the array, but for those from a limit on. */
  public void setBelow(int count, int limit) {
    size = count;
    while (size > 0 && array[size - 1] >= limit) {
      size--;
    }
  }
}
