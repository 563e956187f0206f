package dev.bodkin.filter;

import dev.bodkin.engine.Bitmap;
import dev.bodkin.engine.Block;
import dev.bodkin.engine.Workspace;
import dev.bodkin.kernel.Longs;
import dev.bodkin.kernel.Pass;

/**
 * {@link QGrams} for a stride of two or four, in two steps: first all the hashes of a block, in a
 * loop that the compiler vectorises, and then all the look-ups. That is up to twice as fast.
 *
 * <p>The loop hashes four bytes at every fourth position; with any more in it, it would stay
 * scalar. So a stride of two takes it twice, and so does a q-gram of more than four bytes.
 */
public final class BatchedGrams extends GramTable implements Filter {
  private static final int FIRST_MULTIPLIER = 0x9E3779B1;
  private static final int SECOND_MULTIPLIER = 0x85EBCA6B;

  /** The row of hashes for the second halves. Those before it are one for each phase. */
  private static final int SECOND_HALVES = 2;

  private final int minLength;
  private final byte[] cells;
  private final Hashing firstHalves;
  private final Hashing secondHalves;
  private final Pass<int[][], byte[]> lookUps;

  /** Indexes a group. */
  public BatchedGrams(Group group, GramShape shape) {
    super(shape);
    minLength = group.minLength();
    cells = new byte[1 << shape.tableBits()];
    int shift = Integer.SIZE - shape.tableBits();
    firstHalves = new Hashing((int) shape.mask(), FIRST_MULTIPLIER, shift);
    secondHalves = new Hashing((int) (shape.mask() >>> Integer.SIZE), SECOND_MULTIPLIER, shift);
    lookUps = shape.stride() == 2 ? everySecond(cells) : everyFourth(cells);
    enterAll(group);
  }

  @Override
  void enter(long gram, int bit) {
    int hash = firstHalves.of((int) gram) ^ secondHalves.of((int) (gram >>> Integer.SIZE));
    cells[hash] |= (byte) (1 << bit);
  }

  @Override
  public void find(Block block, Workspace workspace) {
    int starts = block.startsFor(minLength);
    int bytes = Bitmap.words(starts) * Long.BYTES;
    int count = 2 * bytes;
    int[][] hashes = workspace.hashes(count);
    int from = block.rawOffset() + shape.offset() + shape.stride() - 1;
    for (int phase = 0; phase < Integer.BYTES / shape.stride(); phase++) {
      int at = from + phase * shape.stride();
      firstHalves.run(block.rawBytes(), at, hashes[phase], count);
      if (shape.q() > Integer.BYTES) {
        secondHalves.run(block.rawBytes(), at + Integer.BYTES, hashes[SECOND_HALVES], count);
        combine(hashes[phase], hashes[SECOND_HALVES], count);
      }
    }
    lookUps.run(hashes, 0, workspace.bitmap.resize(starts), bytes);
    workspace.bitmap.list(workspace.candidates);
  }

  private static void combine(int[] hashes, int[] others, int count) {
    for (int i = 0; i < count; i++) {
      hashes[i] ^= others[i];
    }
  }

  private static Pass<int[][], byte[]> everySecond(byte[] cells) {
    return new Pass<>() {
      @Override
      protected void loop(int[][] hashes, int from, byte[] bits, int count) {
        int[] even = hashes[0];
        int[] odd = hashes[1];
        for (int i = 0; i < count; i++) {
          int low = cell(cells, even[2 * i]) + 4 * cell(cells, odd[2 * i]);
          int high = cell(cells, even[2 * i + 1]) + 4 * cell(cells, odd[2 * i + 1]);
          bits[i] = (byte) (low + 16 * high);
        }
      }
    };
  }

  private static Pass<int[][], byte[]> everyFourth(byte[] cells) {
    return new Pass<>() {
      @Override
      protected void loop(int[][] hashes, int from, byte[] bits, int count) {
        int[] all = hashes[0];
        for (int i = 0; i < count; i += 4) {
          bits[i] = (byte) (cell(cells, all[2 * i]) + 16 * cell(cells, all[2 * i + 1]));
          bits[i + 1] = (byte) (cell(cells, all[2 * i + 2]) + 16 * cell(cells, all[2 * i + 3]));
          bits[i + 2] = (byte) (cell(cells, all[2 * i + 4]) + 16 * cell(cells, all[2 * i + 5]));
          bits[i + 3] = (byte) (cell(cells, all[2 * i + 6]) + 16 * cell(cells, all[2 * i + 7]));
        }
      }
    };
  }

  private static int cell(byte[] cells, int hash) {
    return cells[hash & (cells.length - 1)];
  }

  @Override
  public long bytes() {
    return cells.length;
  }

  @Override
  public String describe() {
    return shape.describe() + ", in batches";
  }

  private static final class Hashing extends Pass<byte[], int[]> {
    private final int mask;
    private final int multiplier;
    private final int shift;

    Hashing(int mask, int multiplier, int shift) {
      this.mask = mask;
      this.multiplier = multiplier;
      this.shift = shift;
    }

    int of(int bytes) {
      return ((bytes & mask) * multiplier) >>> shift;
    }

    @Override
    protected void loop(byte[] text, int from, int[] hashes, int count) {
      for (int i = 0; i < count; i++) {
        hashes[i] = of(Longs.getHalf(text, from + i * 4));
      }
    }
  }
}
