package dev.bodkin.input.compression;

import dev.bodkin.input.stream.BulkStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * One member of a gzip file (RFC 1952), and nothing after it.
 *
 * <p>The JDK's reader passes over a damaged next member in silence. That of Commons Compress
 * refuses an extra field in free form, and waits for a full buffer on a pipe.
 */
final class GzipMember extends BulkStream {
  private static final int READ_SIZE = 16 << 10;
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final BufferedInputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] buffer = new byte[READ_SIZE];
  private int buffered;
  private boolean ended;

  GzipMember(BufferedInputStream in) throws IOException {
    super(in);
    this.in = in;
    long start = number(4);
    int flags = (int) (start >>> 24);
    if ((start & 0xFFFFFF) != 0x088B1F || (flags & RESERVED) != 0) {
      throw new IOException("a header is not valid");
    }
    number(6); // time, level and system
    for (long left = (flags & EXTRA) != 0 ? number(2) : 0; left > 0; left--) {
      number(1);
    }
    for (int field : new int[] {NAME, COMMENT}) {
      boolean more = (flags & field) != 0;
      while (more) {
        more = number(1) != 0;
      }
    }
    number((flags & HEADER_CRC) != 0 ? 2 : 0);
  }

  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      int b = in.read();
      if (b < 0) {
        throw new EOFException();
      }
      value |= (long) b << (i * Byte.SIZE);
    }
    return value;
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    while (!ended) {
      int count = inflate(target, offset, length);
      if (count > 0) {
        checksum.update(target, offset, count);
        return count;
      } else if (inflater.finished()) {
        readTrailer();
      } else {
        fill();
      }
    }
    return -1;
  }

  private int inflate(byte[] target, int offset, int length) throws IOException {
    try {
      return inflater.inflate(target, offset, length);
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void fill() throws IOException {
    in.mark(READ_SIZE);
    buffered = in.read(buffer);
    if (buffered < 0) {
      throw new EOFException();
    }
    inflater.setInput(buffer, 0, buffered);
  }

  private void readTrailer() throws IOException {
    in.reset();
    in.skipNBytes(buffered - inflater.getRemaining());
    long size = inflater.getBytesWritten() & 0xFFFFFFFFL;
    inflater.end();
    ended = true;
    if (number(4) != checksum.getValue() || number(4) != size) {
      throw new IOException("the checksum or the length is wrong");
    }
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    super.close();
  }
}
