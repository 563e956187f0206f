package dev.bodkin.input.archive;

import dev.bodkin.input.stream.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Notes how far an archive has been read, and its last bytes. */
final class Ending extends BulkStream {
  private static final String ZIP_END = "PK\5\6";
  private static final int ZIP_END_LENGTH = 22;

  private final byte[] last = new byte[1024];
  private long position;
  private boolean ended;

  Ending(InputStream source) {
    super(source);
  }

  @Override
  protected int readSome(byte[] target, int offset, int length) throws IOException {
    int count = source.read(target, offset, length);
    ended = count < 0;
    if (count > 0) {
      int kept = Math.min(count, last.length);
      System.arraycopy(last, kept, last, 0, last.length - kept);
      System.arraycopy(target, offset + count - kept, last, last.length - kept, kept);
      position += count;
    }
    return count;
  }

  long position() {
    return position;
  }

  /** Tells whether the stream has ended, and not with a zip's last record and perhaps padding. */
  boolean endsTooSoonForZip() {
    String tail = new String(last, StandardCharsets.ISO_8859_1);
    int end = tail.lastIndexOf(ZIP_END) + ZIP_END_LENGTH;
    if (end < ZIP_END_LENGTH || end > tail.length()) {
      return ended;
    }
    int comment = tail.charAt(end - 2) | (tail.charAt(end - 1) << Byte.SIZE);
    return ended && !tail.chars().skip((long) end + comment).allMatch(b -> b == 0);
  }
}
