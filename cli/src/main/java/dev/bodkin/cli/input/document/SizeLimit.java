package dev.bodkin.cli.input.document;

import java.io.IOException;
import java.io.InputStream;

/** How large a file may be, and anything that is unpacked from it. */
record SizeLimit(int mebibytes) {
  void check(long size) throws Refusal {
    if (size > bytes()) {
      throw new Refusal("oversized: more than " + mebibytes + " MiB; raise --max-size");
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
