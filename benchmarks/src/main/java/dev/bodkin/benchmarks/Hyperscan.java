package dev.bodkin.benchmarks;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Hyperscan's literal matcher in block mode, through {@code src/main/c/hyperscan.c}. */
final class Hyperscan {
  static {
    System.load(System.getProperty("bodkin.hyperscan"));
  }

  private final long handle;

  Hyperscan(List<String> patterns) {
    List<byte[]> encoded = patterns.stream().map(p -> p.getBytes(StandardCharsets.UTF_8)).toList();
    ByteBuffer all = ByteBuffer.allocateDirect(encoded.stream().mapToInt(p -> p.length).sum());
    encoded.forEach(all::put);
    handle = compile(all, encoded.stream().mapToInt(p -> p.length).toArray());
  }

  long count(byte[] text) {
    return count(handle, text);
  }

  /** Reads the text with {@code memchr}, and returns the bytes read. */
  static native long readAll(byte[] text);

  private static native long compile(ByteBuffer patterns, int[] lengths);

  private static native long count(long handle, byte[] text);
}
