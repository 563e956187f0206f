package dev.bodkin.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each loop to its definition. If vectors are wanted but missing, this fails. */
class KernelsTest {
  private static final byte[] ALPHABET = {0, 1, 'a', 'A', -31, 0x7F, -128, -1};
  private static final int REACH = 20;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 7, 16, 33})
  void lanesMarkWhatPassesInSevenBits(int words) {
    for (int from = 0; from < 130; from++) {
      Text text = text(from, words);
      ByteTest one = byteTest();
      ByteTest two = byteTest();
      ByteTest three = byteTest();
      PairTest pair = pairTest(0xDF);
      long[] marks = random.longs(words * 8).toArray();
      Lanes.markingTwo(one).run(text.bytes, from, marks, marks.length);
      IntPredicate marked =
          p -> text.has(p, one.a(), one.b(), one.x(), one.y(), one.heeded() & 0x7F);
      assertEquals(text.where(marked), bitsOf(marks));
      Lanes.marking(one).run(text.bytes, from, marks, marks.length);
      Lanes.adding(pair).run(text.bytes, from, marks, marks.length);
      Lanes.keeping(two).run(text.bytes, from, marks, marks.length);
      Lanes.adding(three).run(text.bytes, from, marks, marks.length);
      marked =
          text.passing(one, 0x7F)
              .or(text.passing(pair, 0x7F))
              .and(text.passing(two, 0x7F))
              .or(text.passing(three, 0x7F));
      assertEquals(text.where(marked), bitsOf(marks));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 7, 16, 33})
  @DisabledIfSystemProperty(named = "test.vectors", matches = "off")
  void vectorsSetWhatPasses(int words) throws Exception {
    Kernel kernel = Vectors.load();
    for (int from = 0; from < 130; from++) {
      Text text = text(from, words);
      ByteTest one = byteTest();
      byte[] bits = new byte[words * 8];
      random.nextBytes(bits);
      kernel.testing(one).run(text.bytes, from, bits, words);
      assertEquals(text.where(text.passing(one, 0xFF)), BitSet.valueOf(bits));

      int[] offsets = random.ints(3 + from % 3, 0, REACH).toArray();
      byte[] rows = new byte[offsets.length * Kernel.ROW];
      random.nextBytes(rows);
      kernel.teddy(offsets, rows).run(text.bytes, from, bits, words);
      assertEquals(
          text.where(p -> text.hasBucket(p, offsets, rows, kernel.lanes())), BitSet.valueOf(bits));

      char[] chars =
          new String(random.ints(words * 64, 0, 1 << 16).toArray(), 0, words * 64).toCharArray();
      byte[] low = new byte[chars.length];
      kernel.narrow(chars, low, words);
      assertEquals(new BitSet(), text.where(p -> low[p] != (byte) chars[p]));
    }
  }

  private record Text(byte[] bytes, int from, int positions) {
    boolean has(int p, int a, int b, int x, int y, int heeded) {
      return (((bytes[from + p + a] ^ x) | (bytes[from + p + b] ^ y)) & heeded) == 0;
    }

    IntPredicate passing(ByteTest t, int bits) {
      return p ->
          has(p, t.a(), t.b(), t.x(), t.y(), t.heeded() & bits)
              && has(p, t.c(), t.c(), t.z(), t.z(), t.heeded() & bits);
    }

    IntPredicate passing(PairTest t, int bits) {
      return p ->
          has(p, t.a(), t.b(), t.x(), t.y(), t.heeded() & bits)
              || has(p, t.a(), t.b(), t.otherX(), t.otherY(), t.heeded() & bits);
    }

    boolean hasBucket(int p, int[] offsets, byte[] rows, int lanes) {
      int buckets = 0xFF;
      for (int i = 0; i < offsets.length; i++) {
        int cell = bytes[from + p + offsets[i]];
        if (offsets.length == Kernel.TEDDY_BYTES) {
          cell = Kernel.pairCell(cell, bytes[from + p + offsets[(i + 1) % offsets.length]]);
        }
        buckets &= rows[i * Kernel.ROW + (cell & (lanes - 1))];
      }
      return buckets != 0;
    }

    BitSet where(IntPredicate test) {
      BitSet bits = new BitSet();
      for (int p = 0; p < positions; p++) {
        bits.set(p, test.test(p));
      }
      return bits;
    }
  }

  private static BitSet bitsOf(long[] marks) {
    byte[] bits = new byte[marks.length];
    for (int i = 0; i < marks.length; i++) {
      assertEquals(0, marks[i] & ~Lanes.MARKS);
      bits[i] = (byte) Lanes.gather(marks[i]);
    }
    return BitSet.valueOf(bits);
  }

  private Text text(int from, int words) {
    byte[] bytes = new byte[from + words * 64 + REACH];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ALPHABET[random.nextInt(2 + from % (ALPHABET.length - 1))];
    }
    return new Text(bytes, from, words * 64);
  }

  private ByteTest byteTest() {
    return new ByteTest(
        offset(),
        offset(),
        offset(),
        value(),
        value(),
        value(),
        random.nextBoolean() ? 0xFF : 0xDF);
  }

  private PairTest pairTest(int heeded) {
    return new PairTest(offset(), offset(), value(), value(), value(), value(), heeded);
  }

  private int offset() {
    return random.nextInt(REACH);
  }

  private int value() {
    return ALPHABET[random.nextInt(4)] & 0xFF;
  }
}
