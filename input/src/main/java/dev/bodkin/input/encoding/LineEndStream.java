package dev.bodkin.input.encoding;

import dev.bodkin.input.stream.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Turns another byte that ends lines into a line feed. Offsets do not move. */
public final class LineEndStream extends BulkStream {
  private final PushbackInputStream in;
  private final byte lineEnd;

  /** A carriage return is left alone where a line feed follows it. */
  public LineEndStream(InputStream source, byte lineEnd) {
    super(source);
    in = new PushbackInputStream(source);
    this.lineEnd = lineEnd;
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    int count = in.read(target, offset, length);
    int end = offset + count;
    for (int i = offset; i < end; i++) {
      if (target[i] == lineEnd
          && (lineEnd != '\r' || (i + 1 < end ? target[i + 1] : peek()) != '\n')) {
        target[i] = '\n';
      }
    }
    return count;
  }

  private int peek() throws IOException {
    int next = in.read();
    if (next >= 0) {
      in.unread(next);
    }
    return next;
  }
}
