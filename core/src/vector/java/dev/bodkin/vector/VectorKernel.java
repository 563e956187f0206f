package dev.bodkin.vector;

import dev.bodkin.kernel.ByteTest;
import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Pass;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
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

  /** From JDK 24 on, a look-up takes the low bits of its indexes by itself. */
  private static final boolean LOOK_UPS_WRAP = Runtime.version().feature() >= 24;

  private static final VarHandle STORE =
      MethodHandles.byteArrayViewVarHandle(
          LANES == Long.SIZE ? long[].class : LANES == Integer.SIZE ? int[].class : short[].class,
          ByteOrder.LITTLE_ENDIAN);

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
  public Pass<byte[], byte[]> testing(ByteTest test) {
    // A vector that is loaded stays in its register. One that is broadcast may be made anew in
    // every step of a loop.
    int[] values = {test.x(), test.y(), test.z(), test.heeded()};
    byte[] rows = new byte[values.length * ROW];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = (byte) values[i / ROW];
    }
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, byte[] bits, int words) {
        int a = from + test.a();
        int b = from + test.b();
        int c = from + test.c();
        ByteVector x = ByteVector.fromArray(BYTES, rows, 0);
        ByteVector y = ByteVector.fromArray(BYTES, rows, ROW);
        ByteVector z = ByteVector.fromArray(BYTES, rows, 2 * ROW);
        ByteVector heeded = ByteVector.fromArray(BYTES, rows, 3 * ROW);
        for (int i = 0; i < words * (64 / LANES); i++) {
          int p = i * LANES;
          VectorMask<Byte> equal =
              ByteVector.fromArray(BYTES, text, a + p)
                  .lanewise(VectorOperators.XOR, x)
                  .or(ByteVector.fromArray(BYTES, text, b + p).lanewise(VectorOperators.XOR, y))
                  .or(ByteVector.fromArray(BYTES, text, c + p).lanewise(VectorOperators.XOR, z))
                  .and(heeded)
                  .eq((byte) 0);
          long found = 0;
          if (MASKS_ARE_BITS) {
            found = equal.toLong();
          } else if (equal.anyTrue()) {
            // Each lane gives its own bit of a byte; the eight of a long fold into one such byte.
            LongVector eights = ByteVector.zero(BYTES).blend(LANE_BITS, equal).reinterpretAsLongs();
            eights = eights.or(eights.lanewise(VectorOperators.LSHR, 32));
            eights = eights.or(eights.lanewise(VectorOperators.LSHR, 16));
            eights = eights.or(eights.lanewise(VectorOperators.LSHR, 8)).and(0xFFL);
            found =
                eights.lanewise(VectorOperators.LSHL, BYTE_PLACES).reduceLanes(VectorOperators.OR);
          }
          store(bits, i, found);
        }
      }
    };
  }

  @Override
  public Pass<byte[], byte[]> teddy(int[] offsets, byte[] rows) {
    return switch (offsets.length) {
      case 3 -> teddyOfThree(offsets, rows);
      case 4 -> teddyOfFour(offsets, rows);
      default -> teddyOfPairs(offsets, rows);
    };
  }

  private static Pass<byte[], byte[]> teddyOfThree(int[] offsets, byte[] rows) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, byte[] bits, int words) {
        int at0 = from + offsets[0];
        int at1 = from + offsets[1];
        int at2 = from + offsets[2];
        ByteVector row0 = ByteVector.fromArray(BYTES, rows, 0);
        ByteVector row1 = ByteVector.fromArray(BYTES, rows, ROW);
        ByteVector row2 = ByteVector.fromArray(BYTES, rows, 2 * ROW);
        for (int i = 0; i < words * (64 / LANES); i++) {
          int p = i * LANES;
          ByteVector buckets =
              cells(ByteVector.fromArray(BYTES, text, at0 + p))
                  .selectFrom(row0)
                  .and(cells(ByteVector.fromArray(BYTES, text, at1 + p)).selectFrom(row1))
                  .and(cells(ByteVector.fromArray(BYTES, text, at2 + p)).selectFrom(row2));
          store(bits, i, ~buckets.eq((byte) 0).toLong());
        }
      }
    };
  }

  private static Pass<byte[], byte[]> teddyOfFour(int[] offsets, byte[] rows) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, byte[] bits, int words) {
        int at0 = from + offsets[0];
        int at1 = from + offsets[1];
        int at2 = from + offsets[2];
        int at3 = from + offsets[3];
        ByteVector row0 = ByteVector.fromArray(BYTES, rows, 0);
        ByteVector row1 = ByteVector.fromArray(BYTES, rows, ROW);
        ByteVector row2 = ByteVector.fromArray(BYTES, rows, 2 * ROW);
        ByteVector row3 = ByteVector.fromArray(BYTES, rows, 3 * ROW);
        for (int i = 0; i < words * (64 / LANES); i++) {
          int p = i * LANES;
          ByteVector buckets =
              cells(ByteVector.fromArray(BYTES, text, at0 + p))
                  .selectFrom(row0)
                  .and(cells(ByteVector.fromArray(BYTES, text, at1 + p)).selectFrom(row1))
                  .and(cells(ByteVector.fromArray(BYTES, text, at2 + p)).selectFrom(row2))
                  .and(cells(ByteVector.fromArray(BYTES, text, at3 + p)).selectFrom(row3));
          store(bits, i, ~buckets.eq((byte) 0).toLong());
        }
      }
    };
  }

  private static Pass<byte[], byte[]> teddyOfPairs(int[] offsets, byte[] rows) {
    return new Pass<>() {
      @Override
      protected void loop(byte[] text, int from, byte[] bits, int words) {
        int at0 = from + offsets[0];
        int at1 = from + offsets[1];
        int at2 = from + offsets[2];
        int at3 = from + offsets[3];
        int at4 = from + offsets[4];
        ByteVector row0 = ByteVector.fromArray(BYTES, rows, 0);
        ByteVector row1 = ByteVector.fromArray(BYTES, rows, ROW);
        ByteVector row2 = ByteVector.fromArray(BYTES, rows, 2 * ROW);
        ByteVector row3 = ByteVector.fromArray(BYTES, rows, 3 * ROW);
        ByteVector row4 = ByteVector.fromArray(BYTES, rows, 4 * ROW);
        for (int i = 0; i < words * (64 / LANES); i++) {
          int p = i * LANES;
          ByteVector b0 = ByteVector.fromArray(BYTES, text, at0 + p);
          ByteVector b1 = ByteVector.fromArray(BYTES, text, at1 + p);
          ByteVector b2 = ByteVector.fromArray(BYTES, text, at2 + p);
          ByteVector b3 = ByteVector.fromArray(BYTES, text, at3 + p);
          ByteVector b4 = ByteVector.fromArray(BYTES, text, at4 + p);
          ByteVector buckets =
              cells(b0.add(b0).add(b1))
                  .selectFrom(row0)
                  .and(cells(b1.add(b1).add(b2)).selectFrom(row1))
                  .and(cells(b2.add(b2).add(b3)).selectFrom(row2))
                  .and(cells(b3.add(b3).add(b4)).selectFrom(row3))
                  .and(cells(b4.add(b4).add(b0)).selectFrom(row4));
          store(bits, i, ~buckets.eq((byte) 0).toLong());
        }
      }
    };
  }

  private static ByteVector cells(ByteVector bytes) {
    return LOOK_UPS_WRAP ? bytes : bytes.and((byte) (LANES - 1));
  }

  /** Writes the bits of the vector with an index. */
  private static void store(byte[] bits, int index, long found) {
    if (LANES == Long.SIZE) {
      STORE.set(bits, index * Long.BYTES, found);
    } else if (LANES == Integer.SIZE) {
      STORE.set(bits, index * Integer.BYTES, (int) found);
    } else {
      STORE.set(bits, index * Short.BYTES, (short) found);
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
