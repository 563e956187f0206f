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

  /** With no more than one busy word in so many, the empty ones are skipped in bulk. */
  private static final int SPARSE = 48;

  private static final byte[] ZEROS = new byte[4096];

  private byte[] bits = new byte[0];
  private int[] busyWords = new int[0];
  private int size;

  /** Whether the last list was sparse, and so probably the next. */
  private boolean sparse;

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

  /** Keeps only the bits that another bitmap of this size has too. */
  public void and(Bitmap other) {
    for (int i = 0; i < words(size) * Long.BYTES; i++) {
      bits[i] &= other.bits[i];
    }
  }

  /** Adds the bits of another bitmap of this size. */
  public void or(Bitmap other) {
    for (int i = 0; i < words(size) * Long.BYTES; i++) {
      bits[i] |= other.bits[i];
    }
  }

  /** Replaces some positions with those of the set bits. */
  public void list(Positions positions) {
    int words = words(size);
    int busy = sparse ? skipToBusyWords(words) : findBusyWords(words);
    sparse = busy <= words / SPARSE;
    int[] target = positions.reserve(busy * Long.SIZE + EAGER);
    int count = 0;
    for (int i = 0; i < busy; i++) {
      count = listWord(busyWords[i], target, count);
    }
    positions.setBelow(count, size);
  }

  private int skipToBusyWords(int words) {
    int count = 0;
    int at = 0;
    while (at < words * Long.BYTES) {
      int length = Math.min(ZEROS.length, words * Long.BYTES - at);
      int mismatch = Arrays.mismatch(bits, at, at + length, ZEROS, 0, length);
      if (mismatch < 0) {
        at += length;
      } else {
        busyWords[count] = (at + mismatch) / Long.BYTES;
        at = (busyWords[count++] + 1) * Long.BYTES;
      }
    }
    return count;
  }

  /** Whether a word is empty is hard to predict here, so nothing branches on it. */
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
