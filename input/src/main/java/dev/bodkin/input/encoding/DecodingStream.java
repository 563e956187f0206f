package dev.bodkin.input.encoding;

import dev.bodkin.input.stream.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads through a {@link Decoder}, and never waits for more than the next character. */
public final class DecodingStream extends BulkStream {
  private final Decoder decoder;
  private ByteBuffer decoded = ByteBuffer.allocate(0);
  private boolean ended;

  public DecodingStream(InputStream source, Decoder decoder) {
    super(source);
    this.decoder = decoder;
  }

  @Override
  @SuppressWarnings("ByteBufferBackingArray") // the decoder allocated it
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      if (ended) {
        return -1;
      }
      ByteBuffer raw = decoder.raw;
      int count = source.read(raw.array(), raw.position(), raw.remaining());
      ended = count < 0;
      raw.position(raw.position() + Math.max(0, count));
      decoded = decoder.decodeRaw(ended);
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }
}
