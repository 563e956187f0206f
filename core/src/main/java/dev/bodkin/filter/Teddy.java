package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Pass;
import dev.bodkin.pattern.Spellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Teddy, the filter for small sets: vector shuffles look up every position of a vector at once.
 *
 * <p>Patterns are dealt into eight buckets, one bit each. A few tables, each one vector wide, say
 * which buckets have a pattern with a given byte at a given offset. A start passes if some bucket
 * survives them all. A pattern that is too short for an offset has any byte there.
 *
 * <p>With three or four tables, each is looked up by the low bits of a byte. Fuller buckets take
 * five, looked up by a hash of two bytes, which spreads letters evenly over a table. A larger set
 * takes one pass for each share.
 */
public final class Teddy implements Filter {
  /** The buckets of one pass. */
  public static final int BUCKETS = Byte.SIZE;

  private final Kernel kernel;
  private final int minLength;
  private final int[] offsets;
  private final byte[][] tables;
  private final List<Pass<byte[], byte[]>> loops = new ArrayList<>();

  /**
   * Builds tables for three to five offsets. One past the shortest pattern must be below five.
   *
   * @param shares how often the text has each byte
   */
  public Teddy(Kernel kernel, Group group, int[] offsets, int passes, double[] shares) {
    this.kernel = kernel;
    this.offsets = offsets.clone();
    minLength = group.minLength();
    long[][] cells = new long[group.size()][];
    Arrays.setAll(cells, member -> cellsOf(group, member));
    int[] buckets = firstDeal(group, passes * BUCKETS);
    Buckets.improve(buckets, passes * BUCKETS, cells, sharesOfCells(shares));
    tables = new byte[passes][offsets.length * Kernel.ROW];
    for (int member = 0; member < group.size(); member++) {
      enter(cells[member], buckets[member]);
    }
    for (byte[] table : tables) {
      loops.add(kernel.teddy(this.offsets, table));
    }
  }

  /**
   * Short patterns weaken a bucket, so they share as few as they can. Among the others, neighbours
   * in sorted order share one, and often cells too.
   */
  private int[] firstDeal(Group group, int count) {
    int reach = 0;
    for (int offset : offsets) {
      reach = Math.max(reach, offset + 1);
    }
    int[] buckets = new int[group.size()];
    long dealt = 0;
    for (int length = Math.min(minLength, reach); length <= reach; length++) {
      for (int member = 0; member < group.size(); member++) {
        if (Math.min(group.length(member), reach) == length) {
          buckets[member] = (int) (dealt++ * count / group.size());
        }
      }
    }
    return buckets;
  }

  private double[] sharesOfCells(double[] sharesOfBytes) {
    int lanes = kernel.lanes();
    double[] singles = new double[lanes];
    for (int b = 0; b < sharesOfBytes.length; b++) {
      singles[b % lanes] += sharesOfBytes[b];
    }
    if (!hashesPairs()) {
      return singles;
    }
    double[] pairs = new double[lanes];
    for (int first = 0; first < lanes; first++) {
      for (int second = 0; second < lanes; second++) {
        pairs[Kernel.pairCell(first, second) % lanes] += singles[first] * singles[second];
      }
    }
    return pairs;
  }

  private void enter(long[] cells, int bucket) {
    for (int i = 0; i < offsets.length; i++) {
      for (long rest = cells[i]; rest != 0; rest &= rest - 1) {
        int cell = i * Kernel.ROW + Long.numberOfTrailingZeros(rest);
        tables[bucket / BUCKETS][cell] |= (byte) (1 << (bucket % BUCKETS));
      }
    }
  }

  /** Returns a member's cells in each table, as bits. */
  private long[] cellsOf(Group group, int member) {
    long[] cells = new long[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      int next = hashesPairs() ? offsets[(i + 1) % offsets.length] : offsets[i];
      cells[i] =
          Math.max(offsets[i], next) < group.length(member)
              ? cellsOf(group.choices(member, offsets[i]), group.choices(member, next))
              : -1L >>> (Long.SIZE - kernel.lanes());
    }
    return cells;
  }

  private long cellsOf(int firsts, int seconds) {
    long cells = 0;
    for (int i = 0; i < Spellings.CHOICES; i++) {
      for (int k = 0; k < Spellings.CHOICES; k++) {
        int first = Spellings.choice(firsts, i);
        int cell = hashesPairs() ? Kernel.pairCell(first, Spellings.choice(seconds, k)) : first;
        cells |= 1L << (cell % kernel.lanes());
      }
    }
    return cells;
  }

  private boolean hashesPairs() {
    return offsets.length == Kernel.TEDDY_BYTES;
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(minLength);
    byte[] text = block.rawBytes();
    int from = block.rawOffset();
    loops.get(0).run(text, from, workspace.bitmap.resize(starts), Bitmap.words(starts));
    for (int i = 1; i < tables.length; i++) {
      loops.get(i).run(text, from, workspace.otherBitmap.resize(starts), Bitmap.words(starts));
      workspace.bitmap.or(workspace.otherBitmap);
    }
    workspace.bitmap.list(workspace.candidates);
  }

  @Override
  public String describe() {
    return "Teddy, " + offsets.length + " bytes, " + tables.length * BUCKETS + " buckets";
  }
}
