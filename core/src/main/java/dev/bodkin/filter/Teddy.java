package dev.bodkin.filter;

import dev.bodkin.engine.Block;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import java.util.Arrays;

/**
 * Teddy, the filter for small sets: vector shuffles look up every position of a vector at once.
 *
 * <p>Patterns are dealt into eight buckets, one bit each. Five tables, each one vector wide, say
 * which buckets have a pattern with given bytes at given offsets. A start passes if some bucket
 * survives all five. Where the original looks up the nibbles of one byte, this looks up a hash of
 * two bytes, which spreads letters evenly over the table. A larger set takes one pass for each
 * share.
 */
public final class Teddy implements Filter {
  /** The buckets of one pass. */
  public static final int BUCKETS = Byte.SIZE;

  /** Offsets are chosen among a pattern's first so many units. */
  private static final int WINDOW = 32;

  private final int[] offsets;
  private final byte[][] tables;

  /** Builds tables for a kernel that tells so many cells apart. */
  public Teddy(Group group, int passes, int cells) {
    offsets = chooseOffsets(group);
    tables = new byte[passes][Kernel.TEDDY_BYTES * Kernel.TEDDY_CELLS];
    for (int member = 0; member < group.size(); member++) {
      // Neighbours in sorted order share a bucket, and often cells too.
      int bucket = (int) ((long) member * passes * BUCKETS / group.size());
      byte[] table = tables[bucket / BUCKETS];
      for (int i = 0; i < Kernel.TEDDY_BYTES; i++) {
        int first = group.lowByte(member, offsets[i]);
        int second = group.lowByte(member, offsets[(i + 1) % Kernel.TEDDY_BYTES]);
        int lowest = Kernel.teddyCell(first, second) % cells;
        for (int cell = lowest; cell < Kernel.TEDDY_CELLS; cell += cells) {
          table[i * Kernel.TEDDY_CELLS + cell] |= (byte) (1 << (bucket % BUCKETS));
        }
      }
    }
  }

  /** Takes the offsets at which the members have the rarest units, again and again if too few. */
  private static int[] chooseOffsets(Group group) {
    long[] scored = new long[Math.min(WINDOW, group.minLength())];
    for (int offset = 0; offset < scored.length; offset++) {
      long score = 0;
      for (int rank : group.ranks()) {
        score += Commonness.of(group.patterns().unit(rank, offset));
      }
      scored[offset] = score * WINDOW + offset;
    }
    Arrays.sort(scored);
    int[] offsets = new int[Kernel.TEDDY_BYTES];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (int) (scored[i % scored.length] % WINDOW);
    }
    return offsets;
  }

  @Override
  public int mark(Block block, byte[] bits, int words) {
    Kernel kernel = Routine.TEDDY.kernel(0);
    int set = 0;
    for (byte[] table : tables) {
      set = kernel.teddy(block.bytes(), block.offset(), offsets, table, bits, words);
    }
    return set;
  }

  @Override
  public String describe() {
    return "Teddy, " + tables.length * BUCKETS + " buckets";
  }
}
