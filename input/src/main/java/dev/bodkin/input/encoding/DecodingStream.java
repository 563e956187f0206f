package dev.bodkin.input.encoding;

import dev.bodkin.input.stream.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Turns bytes into UTF-8 a buffer at a time, and never waits for more than the next character. */
abstract class DecodingStream extends BulkStream {
  static final int CAPACITY = 16 << 10;

  /** No encoding makes more than this many bytes of UTF-8 from one of its own. */
  private static final int MAX_GROWTH = 4;

  private final ByteBuffer raw = ByteBuffer.allocate(CAPACITY);
  private final ByteBuffer decoded = ByteBuffer.allocate(CAPACITY * MAX_GROWTH + 16).limit(0);
  private boolean ended;

  DecodingStream(InputStream source) {
    super(source);
  }

  /** Decodes all whole characters of {@code in}, and at the end whatever is left. */
  abstract void decode(ByteBuffer in, ByteBuffer out, boolean end);

  @Override
  protected final int readSome(byte[] target, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended) {
        return -1;
      }
      int count = source.read(raw.array(), raw.position(), raw.remaining());
      ended = count < 0;
      decode(raw.position(raw.position() + Math.max(0, count)).flip(), decoded.clear(), ended);
      raw.compact();
      decoded.flip();
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }
}
