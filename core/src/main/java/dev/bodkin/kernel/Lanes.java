package dev.bodkin.kernel;

/**
 * Compares bytes at every position of a text, eight to a {@code long}, in loops that the optimising
 * compiler turns into vector instructions with no option and no module.
 *
 * <p>It does so only for a short body that writes to a {@code long[]}: a {@code byte[]} might be
 * the text. So each loop is as small as it can be, and one more operation may undo it on some JDK.
 * {@code benchmarks/run -XX:-UseSuperWord} shows what is at stake.
 *
 * <p>A position is marked by the high bit of its lane. That bit is not compared, which leaves room
 * for a borrow and so keeps the lanes apart. A pass counts longs.
 */
public final class Lanes {
  /** One in each lane. */
  public static final long ONES = 0x0101010101010101L;

  /** The bit of each lane that marks it. */
  public static final long MARKS = ONES << 7;

  private Lanes() {}

  /** Returns a byte in every lane. */
  public static long spread(int value) {
    return (value & 0xFF) * ONES;
  }

  /** Marks the positions that pass the first two of a test's bytes. */
  public static Pass<byte[], long[]> markingTwo(ByteTest test) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, long[] marks, int count) {
        int a = from + test.a();
        int b = from + test.b();
        long x = spread(test.x());
        long y = spread(test.y());
        long heeded = spread(test.heeded() & 0x7F);
        for (int i = 0; i < count; i++) {
          long difference = (Longs.get(text, a + i * 8) ^ x) | (Longs.get(text, b + i * 8) ^ y);
          marks[i] = (MARKS - (difference & heeded)) & MARKS;
        }
      }
    };
  }

  /** Marks the positions that pass a test. */
  public static Pass<byte[], long[]> marking(ByteTest test) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, long[] marks, int count) {
        int a = from + test.a();
        int b = from + test.b();
        int c = from + test.c();
        long x = spread(test.x());
        long y = spread(test.y());
        long z = spread(test.z());
        long heeded = spread(test.heeded() & 0x7F);
        for (int i = 0; i < count; i++) {
          long difference =
              (Longs.get(text, a + i * 8) ^ x)
                  | (Longs.get(text, b + i * 8) ^ y)
                  | (Longs.get(text, c + i * 8) ^ z);
          marks[i] = (MARKS - (difference & heeded)) & MARKS;
        }
      }
    };
  }

  /** Keeps the marks of the positions that pass a test. */
  public static Pass<byte[], long[]> keeping(ByteTest test) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, long[] marks, int count) {
        int a = from + test.a();
        int b = from + test.b();
        int c = from + test.c();
        long x = spread(test.x());
        long y = spread(test.y());
        long z = spread(test.z());
        long heeded = spread(test.heeded() & 0x7F);
        for (int i = 0; i < count; i++) {
          long difference =
              (Longs.get(text, a + i * 8) ^ x)
                  | (Longs.get(text, b + i * 8) ^ y)
                  | (Longs.get(text, c + i * 8) ^ z);
          marks[i] &= MARKS - (difference & heeded);
        }
      }
    };
  }

  /** Adds marks for the positions that pass a test. */
  public static Pass<byte[], long[]> adding(ByteTest test) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, long[] marks, int count) {
        int a = from + test.a();
        int b = from + test.b();
        int c = from + test.c();
        long x = spread(test.x());
        long y = spread(test.y());
        long z = spread(test.z());
        long heeded = spread(test.heeded() & 0x7F);
        for (int i = 0; i < count; i++) {
          long difference =
              (Longs.get(text, a + i * 8) ^ x)
                  | (Longs.get(text, b + i * 8) ^ y)
                  | (Longs.get(text, c + i * 8) ^ z);
          marks[i] |= (MARKS - (difference & heeded)) & MARKS;
        }
      }
    };
  }

  /** Adds marks for the positions that pass a test for two patterns. */
  public static Pass<byte[], long[]> adding(PairTest test) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, long[] marks, int count) {
        int a = from + test.a();
        int b = from + test.b();
        long heeded = spread(test.heeded() & 0x7F);
        long x = spread(test.x()) & heeded;
        long y = spread(test.y()) & heeded;
        long otherX = spread(test.otherX()) & heeded;
        long otherY = spread(test.otherY()) & heeded;
        for (int i = 0; i < count; i++) {
          long first = Longs.get(text, a + i * 8) & heeded;
          long second = Longs.get(text, b + i * 8) & heeded;
          long one = MARKS - ((first ^ x) | (second ^ y));
          long other = MARKS - ((first ^ otherX) | (second ^ otherY));
          // As "|= (one | other) & MARKS", JDK 25 vectorises only half of this loop.
          marks[i] = (marks[i] | one | other) & MARKS;
        }
      }
    };
  }

  /** Tells whether so many longs have a byte of 0x80 or more. */
  public static boolean hasHighByte(byte[] text, int from, int count) {
    long all = 0;
    for (int i = 0; i < count; i++) {
      all |= Longs.get(text, from + i * 8) & MARKS; // a bare load is thought not worth vectors
    }
    return all != 0;
  }

  /** Tells whether so many longs have a byte, which is 0x80 or more. */
  public static boolean hasHighByte(byte[] text, int from, int count, int value) {
    long x = spread(value);
    long all = 0;
    for (int i = 0; i < count; i++) {
      long lanes = Longs.get(text, from + i * 8);
      all |= (MARKS - ((lanes ^ x) & ~MARKS)) & lanes;
    }
    return (all & MARKS) != 0;
  }

  /** Packs the marks of eight lanes into one byte. */
  public static int gather(long marks) {
    return (int) ((marks * 0x0002040810204081L) >>> 56);
  }
}
