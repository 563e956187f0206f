package dev.bodkin.vector;

import dev.bodkin.kernel.ByteTest;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Longs;
import dev.bodkin.kernel.PairTest;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the processor's vectors.
 *
 * <p>No vector crosses a call that might not be inlined, and no loop calls out. So once a method is
 * compiled, its vectors stay in registers whatever else the JVM has been running.
 */
public final class VectorKernel implements Kernel {
  private static final VectorSpecies<Byte> BYTES =
      ByteVector.SPECIES_PREFERRED.length() > 64
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;
  private static final int LANES = BYTES.length();
  private static final VectorSpecies<Short> CHARS = BYTES.withLanes(short.class);
  private static final VectorSpecies<Byte> HALF_BYTES =
      BYTES.withShape(VectorShape.forBitSize(Math.max(64, BYTES.vectorBitSize() / 2)));

  /** JDK 17 has no instruction behind {@link VectorMask#toLong}. */
  private static final boolean MASKS_ARE_BITS = Runtime.version().feature() > 17;

  private static final ByteVector LANE_BITS =
      LongVector.broadcast(BYTES.withLanes(long.class), 0x8040201008040201L).reinterpretAsBytes();
  private static final LongVector BYTE_PLACES =
      LongVector.zero(BYTES.withLanes(long.class)).addIndex(Byte.SIZE);

  /** Checks that the processor's vectors are worth using. */
  public VectorKernel() {
    if (LANES < 16 || Integer.bitCount(LANES) != 1) {
      throw new UnsupportedOperationException("vectors of " + LANES + " bytes");
    }
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public int keep(byte[] text, int from, ByteTest test, long fresh, byte[] bits, int words) {
    int a = from + test.a();
    int b = from + test.b();
    int c = from + test.c();
    ByteVector x = ByteVector.broadcast(BYTES, (byte) test.x());
    ByteVector y = ByteVector.broadcast(BYTES, (byte) test.y());
    ByteVector z = ByteVector.broadcast(BYTES, (byte) test.z());
    ByteVector heeded = ByteVector.broadcast(BYTES, (byte) test.heeded());
    int left = 0;
    for (int w = 0; w < words; w++) {
      long word = 0;
      for (int lane = 0; lane < 64; lane += LANES) {
        int p = w * 64 + lane;
        VectorMask<Byte> equal =
            ByteVector.fromArray(BYTES, text, a + p)
                .lanewise(VectorOperators.XOR, x)
                .or(ByteVector.fromArray(BYTES, text, b + p).lanewise(VectorOperators.XOR, y))
                .or(ByteVector.fromArray(BYTES, text, c + p).lanewise(VectorOperators.XOR, z))
                .and(heeded)
                .eq((byte) 0);
        if (MASKS_ARE_BITS) {
          word |= equal.toLong() << lane;
        } else if (equal.anyTrue()) {
          // Each lane gives its own bit of a byte; the eight of a long fold into one such byte.
          LongVector eights = ByteVector.zero(BYTES).blend(LANE_BITS, equal).reinterpretAsLongs();
          eights = eights.or(eights.lanewise(VectorOperators.LSHR, 32));
          eights = eights.or(eights.lanewise(VectorOperators.LSHR, 16));
          eights = eights.or(eights.lanewise(VectorOperators.LSHR, 8)).and(0xFFL);
          word |=
              eights.lanewise(VectorOperators.LSHL, BYTE_PLACES).reduceLanes(VectorOperators.OR)
                  << lane;
        }
      }
      word &= Longs.get(bits, w * 8) | fresh;
      Longs.set(bits, w * 8, word);
      left += Long.bitCount(word);
    }
    return left;
  }

  @Override
  public void add(byte[] text, int from, PairTest test, PairTest other, byte[] bits, int words) {
    int a = from + test.a();
    int b = from + test.b();
    int c = from + other.a();
    int d = from + other.b();
    int both = test.heeded() & other.heeded();
    ByteVector heeded = ByteVector.broadcast(BYTES, (byte) both);
    ByteVector x0 = ByteVector.broadcast(BYTES, (byte) (test.x() & both));
    ByteVector y0 = ByteVector.broadcast(BYTES, (byte) (test.y() & both));
    ByteVector x1 = ByteVector.broadcast(BYTES, (byte) (test.otherX() & both));
    ByteVector y1 = ByteVector.broadcast(BYTES, (byte) (test.otherY() & both));
    ByteVector x2 = ByteVector.broadcast(BYTES, (byte) (other.x() & both));
    ByteVector y2 = ByteVector.broadcast(BYTES, (byte) (other.y() & both));
    ByteVector x3 = ByteVector.broadcast(BYTES, (byte) (other.otherX() & both));
    ByteVector y3 = ByteVector.broadcast(BYTES, (byte) (other.otherY() & both));
    for (int w = 0; w < words; w++) {
      long word = Longs.get(bits, w * 8);
      for (int lane = 0; lane < 64; lane += LANES) {
        int p = w * 64 + lane;
        ByteVector atA = ByteVector.fromArray(BYTES, text, a + p).and(heeded);
        ByteVector atB = ByteVector.fromArray(BYTES, text, b + p).and(heeded);
        ByteVector atC = ByteVector.fromArray(BYTES, text, c + p).and(heeded);
        ByteVector atD = ByteVector.fromArray(BYTES, text, d + p).and(heeded);
        VectorMask<Byte> equal =
            atA.eq(x0)
                .and(atB.eq(y0))
                .or(atA.eq(x1).and(atB.eq(y1)))
                .or(atC.eq(x2).and(atD.eq(y2)))
                .or(atC.eq(x3).and(atD.eq(y3)));
        word |= equal.toLong() << lane;
      }
      Longs.set(bits, w * 8, word);
    }
  }

  @Override
  public void teddy(byte[] text, int from, int[] offsets, byte[] tables, byte[] bits, int words) {
    int at0 = from + offsets[0];
    int at1 = from + offsets[1];
    int at2 = from + offsets[2];
    int at3 = from + offsets[3];
    int at4 = from + offsets[4];
    ByteVector table0 = ByteVector.fromArray(BYTES, tables, 0);
    ByteVector table1 = ByteVector.fromArray(BYTES, tables, TEDDY_CELLS);
    ByteVector table2 = ByteVector.fromArray(BYTES, tables, 2 * TEDDY_CELLS);
    ByteVector table3 = ByteVector.fromArray(BYTES, tables, 3 * TEDDY_CELLS);
    ByteVector table4 = ByteVector.fromArray(BYTES, tables, 4 * TEDDY_CELLS);
    ByteVector cells = ByteVector.broadcast(BYTES, (byte) (LANES - 1));
    for (int w = 0; w < words; w++) {
      long word = Longs.get(bits, w * 8);
      for (int lane = 0; lane < 64; lane += LANES) {
        int p = w * 64 + lane;
        ByteVector b0 = ByteVector.fromArray(BYTES, text, at0 + p);
        ByteVector b1 = ByteVector.fromArray(BYTES, text, at1 + p);
        ByteVector b2 = ByteVector.fromArray(BYTES, text, at2 + p);
        ByteVector b3 = ByteVector.fromArray(BYTES, text, at3 + p);
        ByteVector b4 = ByteVector.fromArray(BYTES, text, at4 + p);
        ByteVector buckets =
            b0.add(b0)
                .add(b1)
                .and(cells)
                .selectFrom(table0)
                .and(b1.add(b1).add(b2).and(cells).selectFrom(table1))
                .and(b2.add(b2).add(b3).and(cells).selectFrom(table2))
                .and(b3.add(b3).add(b4).and(cells).selectFrom(table3))
                .and(b4.add(b4).add(b0).and(cells).selectFrom(table4));
        word |= buckets.compare(VectorOperators.NE, (byte) 0).toLong() << lane;
      }
      Longs.set(bits, w * 8, word);
    }
  }

  @Override
  public void narrow(char[] source, byte[] target, int words) {
    for (int i = 0; i < words * 64; i += LANES / 2) {
      ((ByteVector)
              ShortVector.fromCharArray(CHARS, source, i)
                  .convertShape(VectorOperators.S2B, HALF_BYTES, 0))
          .intoArray(target, i);
    }
  }
}
