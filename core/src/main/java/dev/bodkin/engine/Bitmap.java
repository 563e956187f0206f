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

  /** With no more than one bit in so many words, the empty ones are skipped in bulk. */
  private static final int SPARSE = 16;

  private static final byte[] ZEROS = new byte[4096];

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

  /** Returns the number of set bits. */
  public int count() {
    return Longs.countBits(bits, words(size));
  }

  /**
   * Writes the set bits to {@link #positions} in ascending order, and returns their number.
   *
   * @param set how many bits are set, counting those past the size in the last word
   */
  public int list(int set) {
    if (positions.length < set + EAGER) {
      positions = new int[Workspace.roomFor(set + EAGER)];
    }
    int words = words(size);
    int count = 0;
    // Whether a word is empty is easy to predict at both extremes. In between, do not branch on it.
    if (set >= 2 * words) {
      for (int w = 0; w < words; w++) {
        count = listWord(w, count);
      }
    } else if (set * SPARSE <= words) {
      for (int w = 0; count < set; w++) {
        w = nextBusyWord(w);
        count = listWord(w, count);
      }
    } else {
      int busy = findBusyWords(words);
      for (int i = 0; i < busy; i++) {
        count = listWord(busyWords[i], count);
      }
    }
    while (count > 0 && positions[count - 1] >= size) {
      count--; // a kernel fills whole words
    }
    return count;
  }

  private int nextBusyWord(int from) {
    int at = from * Long.BYTES;
    int length = Math.min(ZEROS.length, bits.length - at);
    int mismatch = Arrays.mismatch(bits, at, at + length, ZEROS, 0, length);
    return from + (mismatch < 0 ? length - 1 : mismatch) / Long.BYTES;
  }

  private int findBusyWords(int words) {
    byte[] source = bits;
    int[] busy = busyWords;
    int count = 0;
    for (int w = 0; w < words; w++) {
      busy[count] = w;
      count += -Long.bitCount(Longs.get(source, w * Long.BYTES)) >>> 31;
    }
    return count;
  }

  private int listWord(int index, int count) {
    long word = Longs.get(bits, index * Long.BYTES);
    int base = index * Long.SIZE;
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
