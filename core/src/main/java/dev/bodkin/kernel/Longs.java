package dev.bodkin.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time, the first in the lowest bits, on any platform. */
public final class Longs {
  private static final VarHandle VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Longs() {}

  /** Reads the eight bytes at an index. */
  public static long get(byte[] bytes, int index) {
    return (long) VIEW.get(bytes, index);
  }

  /** Counts the set bits in the first so many longs. */
  public static int countBits(byte[] bytes, int longs) {
    int count = 0;
    for (int i = 0; i < longs; i++) {
      count += Long.bitCount(get(bytes, i * Long.BYTES));
    }
    return count;
  }

  /** Writes the eight bytes at an index. */
  public static void set(byte[] bytes, int index, long value) {
    VIEW.set(bytes, index, value);
  }
}
