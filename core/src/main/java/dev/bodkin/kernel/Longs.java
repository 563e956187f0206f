package dev.bodkin.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time, the first in the lowest bits, on any platform. */
public final class Longs {
  private static final VarHandle VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle HALVES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private Longs() {}

  /** Reads the eight bytes at an index. */
  public static long get(byte[] bytes, int index) {
    return (long) VIEW.get(bytes, index);
  }

  /** Reads the four bytes at an index. */
  public static int getHalf(byte[] bytes, int index) {
    return (int) HALVES.get(bytes, index);
  }

  /** As {@link #get}, for an index that may be near the end or past it. What is missing is zero. */
  public static long getPadded(byte[] bytes, int index) {
    int last = bytes.length - Long.BYTES;
    if (index <= last) {
      return get(bytes, index);
    } else if (last >= 0) {
      return index >= bytes.length ? 0 : get(bytes, last) >>> ((index - last) * Byte.SIZE);
    }
    long value = 0;
    for (int i = bytes.length - 1; i >= index; i--) {
      value = (value << Byte.SIZE) | (bytes[i] & 0xFF);
    }
    return value;
  }

  /**
   * Tells whether a text has the first so many bytes of a pattern at an index. JDK 17 crashes in
   * {@code Arrays.equals} at the very end of an array of nearly 2 GiB.
   */
  public static boolean startsWith(byte[] text, int index, byte[] pattern, int length) {
    for (int done = 0; done < length; done += Long.BYTES) {
      long difference = getPadded(text, index + done) ^ getPadded(pattern, done);
      if (Long.numberOfTrailingZeros(difference) / Byte.SIZE
          < Math.min(Long.BYTES, length - done)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the eight bytes at an index. */
  public static void set(byte[] bytes, int index, long value) {
    VIEW.set(bytes, index, value);
  }
}
