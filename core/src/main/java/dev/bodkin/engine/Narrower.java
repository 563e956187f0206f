package dev.bodkin.engine;

import dev.bodkin.kernel.Kernel;
import dev.bodkin.kernel.Routine;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;

/**
 * Copies the low bytes of chars. The compiler does not vectorise that loop. But it does one that
 * clears the high bytes, and the JDK's Latin-1 encoder has vector instructions for the rest: the
 * two passes together are five times as fast.
 */
final class Narrower {
  /** The chars of one step, whose copy stays in the first cache. */
  private static final int STEP = 4096;

  private final CharsetEncoder encoder = StandardCharsets.ISO_8859_1.newEncoder();
  private final char[] latin1 = new char[STEP];
  private final CharBuffer in = CharBuffer.wrap(latin1);

  /** Wraps the last two targets: a block has one for raw bytes and one for folded ones. */
  private ByteBuffer out = ByteBuffer.allocate(0);

  private ByteBuffer spare = out;

  /** Both arrays have room for a multiple of 64 units. */
  @SuppressWarnings("ByteBufferBackingArray") // it wraps a whole array
  void narrow(char[] source, byte[] target, int count) {
    Kernel kernel = Routine.NARROW.kernel(count);
    if (kernel != null) {
      kernel.narrow(source, target, Bitmap.words(count));
      return;
    }
    if (out.array() != target) {
      ByteBuffer last = out;
      out = spare.array() == target ? spare : ByteBuffer.wrap(target);
      spare = last;
    }
    out.clear();
    for (int from = 0; from < count; from += STEP) {
      int length = Math.min(STEP, count - from);
      if (from == 0) {
        clearHighBytes(source, latin1, length);
      } else {
        System.arraycopy(source, from, latin1, 0, length);
        clearHighBytes(latin1, latin1, length);
      }
      encoder.encode(in.clear().limit(length), out, false);
    }
  }

  /** This is vectorised only because both arrays have the same index. */
  private static void clearHighBytes(char[] source, char[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = (char) (source[i] & 0xFF);
    }
  }
}
