package dev.bodkin.engine;

import dev.bodkin.kernel.Longs;
import java.util.Arrays;

/**
 * One bit for each position of a block. Filters write the bits without branching, eight or 64 at a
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
  private int size;

  /** Returns the 64-bit words that hold so many bits. */
  public static int words(int size) {
    return (size + Long.SIZE - 1) / Long.SIZE;
  }

  /**
   * Becomes {@code newSize} bits of any value, and returns them: bit i is bit i % 8 of byte i / 8.
   */
  public byte[] resize(int newSize) {
    size = newSize;
    if (busyWords.length < words(size)) {
      busyWords = new int[Workspace.roomFor(words(size))];
      bits = new byte[busyWords.length * Long.BYTES];
    }
    return bits;
  }

  /** As {@link #resize}, with all bits clear. */
  public byte[] reset(int newSize) {
    Arrays.fill(resize(newSize), 0, words(size) * Long.BYTES, (byte) 0);
    return bits;
  }

  /** Sets one bit. */
  public void set(int position) {
    bits[position >>> 3] |= (byte) (1 << (position & 7));
  }

  /** Replaces some positions with those of the set bits. */
  public void list(Positions positions) {
    // Whether a word is empty can be hard to predict, so nothing branches on it.
    int busy = findBusyWords(words(size));
    int[] target = positions.reserve(busy * Long.SIZE + EAGER);
    int count = 0;
    for (int i = 0; i < busy; i++) {
      count = listWord(busyWords[i], target, count);
    }
    positions.setBelow(count, size);
  }

  /** As {@link #list(Positions)}, when it is known how many bits are set in all the words. */
  public void list(Positions positions, int set) {
    if (set > words(size) / SPARSE) {
      list(positions);
      return;
    }
    int[] target = positions.reserve(set + EAGER);
    int count = 0;
    for (int word = 0; count < set; word++) {
      word = nextBusyWord(word);
      count = listWord(word, target, count);
    }
    positions.setBelow(set, size);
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

  private int listWord(int index, int[] target, int count) {
    long word = Longs.get(bits, index * Long.BYTES);
    int base = index * Long.SIZE;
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
}
