package dev.bodkin.engine;

import dev.bodkin.kernel.Lanes;
import java.util.Arrays;

/** One lane for each position of a block, as {@link Lanes} writes them. */
public final class Marks {
  /** With more than one mark in so many positions, packing them first is cheaper than skipping. */
  private static final int DENSE = 256;

  private static final int ALWAYS_SKIPPED_TO = 8;
  private static final long[] ZEROS = new long[1024];

  private long[] marks = new long[0];
  private int size;

  /** Whether the last block's marks were dense, and so probably this one's. */
  private boolean dense;

  /** Returns the longs that hold so many lanes. */
  public static int longs(int size) {
    return (size + Long.BYTES - 1) / Long.BYTES;
  }

  /** Becomes {@code newSize} lanes of any value, and returns them. */
  public long[] resize(int newSize) {
    size = newSize;
    if (marks.length < longs(size)) {
      marks = new long[Workspace.roomFor(longs(size))];
    }
    return marks;
  }

  /** Replaces some positions with those that are marked. The bitmap is used up. */
  public void list(Positions positions, Bitmap scratch) {
    if (dense || !listSparse(positions)) {
      pack(marks, scratch.resize(size), longs(size));
      scratch.list(positions);
    }
    dense = positions.size() > size / DENSE;
  }

  /** Skips from mark to mark with the JDK's vector comparison. Gives up if they are dense. */
  private boolean listSparse(Positions positions) {
    positions.clear();
    int count = longs(size);
    int at = 0;
    while (at < count) {
      int length = Math.min(ZEROS.length, count - at);
      int mismatch = Arrays.mismatch(marks, at, at + length, ZEROS, 0, length);
      if (mismatch < 0) {
        at += length;
        continue;
      }
      at += mismatch;
      for (long rest = marks[at]; rest != 0; rest &= rest - 1) {
        positions.add(at * Long.BYTES + Long.numberOfTrailingZeros(rest) / Byte.SIZE);
      }
      if (positions.size() > ALWAYS_SKIPPED_TO + 2 * (at++ / (DENSE / Long.BYTES))) {
        return false;
      }
    }
    positions.setBelow(positions.size(), size);
    return true;
  }

  private static void pack(long[] marks, byte[] bits, int count) {
    for (int i = 0; i < count; i++) {
      bits[i] = (byte) Lanes.gather(marks[i]);
    }
  }
}
