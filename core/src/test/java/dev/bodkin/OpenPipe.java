package dev.bodkin;

import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Input whose writer has not closed it. A read that would wait for ever throws instead. */
final class OpenPipe {
  static final class WouldBlock extends IOException {
    private static final long serialVersionUID = 1;
  }

  private OpenPipe() {}

  static Reader reader(String arrived, int readSize) {
    return new FilterReader(Forms.reader(arrived, readSize)) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return unlessAtEnd(super.read(buffer, offset, length));
      }
    };
  }

  static InputStream stream(String arrived, int readSize) {
    return new FilterInputStream(Forms.stream(Forms.encode(arrived), readSize)) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return unlessAtEnd(super.read(buffer, offset, length));
      }
    };
  }

  private static int unlessAtEnd(int count) throws WouldBlock {
    if (count < 0) {
      throw new WouldBlock();
    }
    return count;
  }
}
