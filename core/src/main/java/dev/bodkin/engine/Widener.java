package dev.bodkin.engine;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Copies bytes to chars with the JDK's Latin-1 decoder, which has vector instructions. They go
 * through an array of its own, so that it neither allocates nor holds the caller's.
 */
final class Widener {
  private final CharsetDecoder decoder = StandardCharsets.ISO_8859_1.newDecoder();
  private final ByteBuffer in = ByteBuffer.allocate(4096);
  private CharBuffer out = CharBuffer.allocate(0);

  void widen(byte[] source, int from, char[] target, int count) {
    if (out.array() != target) {
      out = CharBuffer.wrap(target);
    }
    for (out.clear(); out.position() < count; ) {
      int length = Math.min(in.capacity(), count - out.position());
      decoder.decode(in.clear().put(source, from + out.position(), length).flip(), out, false);
    }
  }
}
