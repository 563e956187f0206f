package dev.bodkin.input.document;

import dev.bodkin.input.fault.OverLimit;
import java.io.IOException;
import java.io.InputStream;

/** How large a file may be, and anything that is unpacked from it. */
record SizeLimit(int mebibytes) {
  void check(long size) throws OverLimit {
    if (size > bytes()) {
      throw new OverLimit(OverLimit.Limit.SIZE, "oversized: more than " + mebibytes + " MiB");
    }
  }

  byte[] readAll(InputStream in) throws IOException {
    byte[] all = in.readNBytes(bytes() + 1);
    check(all.length);
    return all;
  }

  private int bytes() {
    return mebibytes << 20;
  }
}
