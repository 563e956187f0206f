package dev.bodkin.input.stream;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another one, for which only reading into an array has to be written. */
public abstract class BulkStream extends InputStream {
  protected final InputStream source;

  protected BulkStream(InputStream source) {
    this.source = source;
  }

  /** Reads at least one byte, or returns -1. There is room for at least one. */
  protected abstract int readSome(byte[] target, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] target, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(target, offset, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
