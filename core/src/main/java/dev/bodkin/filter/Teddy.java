package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.pattern.Spellings;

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

  private final Kernel kernel;
  private final int minLength;
  private final int[] offsets;
  private final byte[][] tables;

  /** Builds tables for a group's bytes at five offsets, which all its members have. */
  public Teddy(Kernel kernel, Group group, int[] offsets, int passes) {
    this.kernel = kernel;
    this.offsets = offsets.clone();
    minLength = group.minLength();
    tables = new byte[passes][Kernel.TEDDY_BYTES * Kernel.TEDDY_CELLS];
    for (int member = 0; member < group.size(); member++) {
      // Neighbours in sorted order share a bucket, and often cells too.
      int bucket = (int) ((long) member * passes * BUCKETS / group.size());
      for (int i = 0; i < Kernel.TEDDY_BYTES; i++) {
        int firsts = group.choices(member, offsets[i]);
        int seconds = group.choices(member, offsets[(i + 1) % Kernel.TEDDY_BYTES]);
        for (int first = 0; first < Spellings.CHOICES; first++) {
          for (int second = 0; second < Spellings.CHOICES; second++) {
            enter(bucket, i, Spellings.choice(firsts, first), Spellings.choice(seconds, second));
          }
        }
      }
    }
  }

  private void enter(int bucket, int table, int first, int second) {
    int lowest = Kernel.teddyCell(first, second) % kernel.lanes();
    for (int cell = lowest; cell < Kernel.TEDDY_CELLS; cell += kernel.lanes()) {
      tables[bucket / BUCKETS][table * Kernel.TEDDY_CELLS + cell] |=
          (byte) (1 << (bucket % BUCKETS));
    }
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(minLength);
    byte[] bits = workspace.bitmap.reset(starts);
    for (byte[] table : tables) {
      kernel.teddy(block.rawBytes(), block.rawOffset(), offsets, table, bits, Bitmap.words(starts));
    }
    workspace.bitmap.list(workspace.candidates);
  }

  @Override
  public String describe() {
    return "Teddy, " + tables.length * BUCKETS + " buckets";
  }
}
