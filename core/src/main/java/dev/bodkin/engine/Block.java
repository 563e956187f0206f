package dev.bodkin.engine;

import dev.bodkin.kernel.Routine;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/**
 * A stretch of input, folded if case is ignored, in the two forms that engines read: low bytes for
 * the filters, and chars for everything that must be exact. Each form is made only if asked for.
 *
 * <p>Occurrences are wanted at the first {@link #starts} units. The rest is there so that they can
 * end. After the last low byte come {@link #SLACK} readable bytes of any value, so that no inner
 * loop needs a tail.
 */
public final class Block {
  /** Covers a word of 64 starts, a filter's window after the last of them, and a wide read. */
  public static final int SLACK = 192;

  /** The JDK's Latin-1 decoder widens with vector instructions, but takes some objects to call. */
  private static final int WORTH_A_DECODER = 2048;

  private byte[] ownBytes = new byte[0];
  private char[] chars = new char[0];
  private byte[] bytes = ownBytes;
  private int offset;
  private int length;
  private int starts;
  private boolean wide;
  private boolean hasBytes;
  private boolean hasChars;

  /** Becomes {@code source[from, from + count)}, with no copy if the slack is there. */
  public void viewBytes(byte[] source, int from, int count) {
    if (source.length - from - count < SLACK) {
      System.arraycopy(source, from, fillBytes(count), 0, count);
    } else {
      becomeBytes(source, from, count);
    }
  }

  /** Becomes {@code count} units below 256, which the caller writes to the returned array. */
  public byte[] fillBytes(int count) {
    becomeBytes(reserveBytes(count), 0, count);
    return bytes;
  }

  /** Becomes {@code count} chars, which the caller writes to the returned array. */
  public char[] fillChars(int count) {
    length = count;
    wide = true;
    hasBytes = false;
    hasChars = true;
    return reserveChars(count);
  }

  /** Sets how many leading units are starts. */
  public void setStarts(int count) {
    starts = count;
  }

  /** Lets go of the caller's array. */
  public void clear() {
    becomeBytes(ownBytes, 0, 0);
  }

  /** Returns the array that holds the units' low bytes, from {@link #offset} on. */
  public byte[] bytes() {
    if (!hasBytes) {
      bytes = reserveBytes(length);
      Routine.NARROW.kernel(length).narrow(chars, bytes, Bitmap.words(length));
      hasBytes = true;
    }
    return bytes;
  }

  /** Returns the index of the first unit in {@link #bytes}. */
  public int offset() {
    return wide ? 0 : offset;
  }

  /** Returns the array that holds the units, from index 0 on. */
  public char[] chars() {
    if (!hasChars) {
      widen(reserveChars(length));
      hasChars = true;
    }
    return chars;
  }

  /** Returns the number of units. */
  public int length() {
    return length;
  }

  /** Returns the number of leading units at which occurrences are wanted. */
  public int starts() {
    return starts;
  }

  /** Returns the number of starts that leave room for a pattern of this length. */
  public int startsFor(int patternLength) {
    return Math.max(0, Math.min(starts, length - patternLength + 1));
  }

  /** Tells whether a unit may differ from its low byte. */
  public boolean isWide() {
    return wide;
  }

  private void widen(char[] target) {
    if (length >= WORTH_A_DECODER) {
      StandardCharsets.ISO_8859_1
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, offset, length), CharBuffer.wrap(target), true);
    } else {
      for (int i = 0; i < length; i++) {
        target[i] = (char) (bytes[offset + i] & 0xFF);
      }
    }
  }

  private void becomeBytes(byte[] source, int from, int count) {
    bytes = source;
    offset = from;
    length = count;
    wide = false;
    hasBytes = true;
    hasChars = false;
  }

  private byte[] reserveBytes(int count) {
    if (ownBytes.length < count + SLACK) {
      ownBytes = new byte[Workspace.roomFor(count + SLACK)];
    }
    return ownBytes;
  }

  private char[] reserveChars(int count) {
    if (chars.length < count + Long.SIZE) {
      chars = new char[Workspace.roomFor(count + Long.SIZE)];
    }
    return chars;
  }
}
