package dev.bodkin.engine;

import dev.bodkin.kernel.Longs;
import java.util.Arrays;

/**
 * One bit for each position of a block. Kernels write the bits without branching, eight or 64 at a
 * time, and {@link #list} turns them into positions afterwards.
 */
public final class Bitmap {
  /** {@link #list} writes this many positions for a word before it looks at how many there are. */
  private static final int EAGER = 4;

  private byte[] bits = new byte[0];
  private int[] busyWords = new int[0];
  private int[] positions = new int[0];
  private int size;

  /** Returns the 64-bit words that hold so many bits. */
  public static int words(int size) {
    return (size + Long.SIZE - 1) / Long.SIZE;
  }

  /** Becomes {@code newSize} clear bits, and returns them: bit i is bit i % 8 of byte i / 8. */
  public byte[] reset(int newSize) {
    size = newSize;
    int bytes = words(size) * Long.BYTES;
    if (bits.length < bytes) {
      busyWords = new int[Workspace.roomFor(words(size))];
      bits = new byte[busyWords.length * Long.BYTES];
    } else {
      Arrays.fill(bits, 0, bytes, (byte) 0);
    }
    return bits;
  }

  /** Sets one bit. */
  public void set(int position) {
    bits[position >>> 3] |= (byte) (1 << (position & 7));
  }

  /** Writes the set bits to {@link #positions} in ascending order, and returns their number. */
  public int list() {
    byte[] source = bits;
    int[] busy = busyWords;
    int busyCount = 0;
    int total = 0;
    int words = words(size);
    for (int w = 0; w < words; w++) {
      int population = Long.bitCount(Longs.get(source, w * Long.BYTES));
      busy[busyCount] = w;
      busyCount += -population >>> 31;
      total += population;
    }
    if (positions.length < total + EAGER) {
      positions = new int[Workspace.roomFor(total + EAGER)];
    }
    int count = 0;
    for (int i = 0; i < busyCount; i++) {
      count = listWord(Longs.get(source, busy[i] * Long.BYTES), busy[i] * Long.SIZE, count);
    }
    while (count > 0 && positions[count - 1] >= size) {
      count--; // a kernel fills whole words
    }
    return count;
  }

  private int listWord(long word, int base, int count) {
    int[] target = positions;
    int end = count + Long.bitCount(word);
    long rest = word;
    int at = count;
    do {
      for (int i = 0; i < EAGER; i++) {
        target[at + i] = base + Long.numberOfTrailingZeros(rest);
        rest &= rest - 1;
      }
      at += EAGER;
    } while (rest != 0);
    return end;
  }

  /** Returns the array that {@link #list} last wrote. The caller may overwrite it. */
  public int[] positions() {
    return positions;
  }
}
