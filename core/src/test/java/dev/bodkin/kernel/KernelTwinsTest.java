package dev.bodkin.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the vector kernel and its scalar twin equal. If vectors are wanted but missing, this fails.
 */
@DisabledIfSystemProperty(named = "test.vectors", matches = "off")
class KernelTwinsTest {
  private static final byte[] ALPHABET = {
    0, 'a', 'z', '`', '{', 'A', 0x7F, -128, -65, -64, -31, -1
  };

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 7, 16, 33})
  void theTwinsAgreeAtEveryAlignment(int words) throws Exception {
    Kernel vector = Vectors.load();
    Random random = new Random(words);
    for (int alignment = 0; alignment < 130; alignment++) {
      int from = alignment;
      byte[] text = draw(random, from + words * 64 + 20, 2 + from % (ALPHABET.length - 1));
      int[] offsets = random.ints(6, 0, 20).toArray();
      byte[] values = draw(random, 6, 2);
      byte[] tables = new byte[Kernel.TEDDY_BYTES * Kernel.TEDDY_CELLS];
      random.nextBytes(tables);
      for (int i = 0; i < tables.length; i++) {
        tables[i] = tables[i - i % Kernel.TEDDY_CELLS + i % vector.teddyCells()];
      }
      char[] chars = new char[words * 64];
      for (int i = 0; i < chars.length; i++) {
        chars[i] = (char) random.nextInt();
      }
      int last = words * 64;
      agree(
          vector,
          words,
          (k, out) -> out[last] = (byte) k.probe(text, from, offsets, values, 0, out, words));
      agree(
          vector,
          words,
          (k, out) -> out[last] = (byte) k.probe(text, from, offsets, values, 3, out, words));
      agree(vector, words, (k, out) -> k.teddy(text, from, offsets, tables, out, words));
      agree(vector, words, (k, out) -> k.foldAscii(text, from, out, new byte[words * 8], words));
      agree(vector, words, (k, out) -> k.foldAscii(text, from, new byte[words * 64], out, words));
      agree(vector, words, (k, out) -> k.narrow(chars, out, words));
    }
  }

  private static void agree(Kernel vector, int words, BiConsumer<Kernel, byte[]> routine) {
    byte[] expected = new byte[words * 64 + 1];
    new Random(words).nextBytes(expected);
    byte[] actual = expected.clone();
    routine.accept(ScalarKernel.INSTANCE, expected);
    routine.accept(vector, actual);
    assertThat(actual).isEqualTo(expected);
  }

  private static byte[] draw(Random random, int length, int letters) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = ALPHABET[random.nextInt(letters)];
    }
    return bytes;
  }
}
