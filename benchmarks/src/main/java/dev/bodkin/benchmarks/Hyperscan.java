package dev.bodkin.benchmarks;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Hyperscan in block mode, through {@code src/main/c/hyperscan.c}. */
final class Hyperscan {
  static {
    System.load(System.getProperty("bodkin.hyperscan"));
  }

  private final long handle;

  /** Its literals ignore the case of ASCII only, so other scripts go in as quoted expressions. */
  Hyperscan(Job job) {
    boolean unicode = job.anyCase() && !String.join("", job.patterns()).matches("\\p{ASCII}*");
    List<byte[]> encoded =
        job.patterns().stream()
            .map(p -> (unicode ? Pattern.quote(p) + '\0' : p).getBytes(StandardCharsets.UTF_8))
            .toList();
    ByteBuffer all = ByteBuffer.allocateDirect(encoded.stream().mapToInt(p -> p.length).sum());
    encoded.forEach(all::put);
    handle =
        compile(all, encoded.stream().mapToInt(p -> p.length).toArray(), job.anyCase(), unicode);
  }

  long count(byte[] text) {
    return count(handle, text);
  }

  /** Reads the text with {@code memchr}, and returns the bytes read. */
  static native long readAll(byte[] text);

  private static native long compile(
      ByteBuffer patterns, int[] lengths, boolean anyCase, boolean unicode);

  private static native long count(long handle, byte[] text);
}
