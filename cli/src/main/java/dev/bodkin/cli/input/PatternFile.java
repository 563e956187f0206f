package dev.bodkin.cli.input;

import dev.bodkin.cli.command.Failure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A file with a pattern on each line.
 *
 * @param lines the lines without their ends, blank ones too
 * @param repaired whether any byte was read as Windows-1252
 */
public record PatternFile(List<byte[]> lines, boolean repaired) {
  private static final int MAX_BYTES = 1_500_000_000;

  /**
   * Reads a file, or throws a {@link Failure} that names it. A named encoding is usually meant for
   * the files to search, so it applies to a list only if that is not plain UTF-8.
   */
  public static PatternFile read(String operand, InputStream standardInput, Encoding encoding) {
    try (Content content = open(Source.of(operand, standardInput), encoding)) {
      byte[] bytes = readAll(content);
      boolean text = !(encoding instanceof Encoding.None);
      List<byte[]> lines = new ArrayList<>();
      int from = 0;
      while (from < bytes.length) {
        int end = Bytes.find(bytes, from, bytes.length, (byte) '\n');
        boolean carriageReturn = text && end > from && bytes[end - 1] == '\r';
        lines.add(Arrays.copyOfRange(bytes, from, carriageReturn ? end - 1 : end));
        from = end + 1;
      }
      return new PatternFile(lines, content.hasRepaired());
    } catch (IOException e) {
      throw new Failure(operand, e);
    }
  }

  private static Content open(Source source, Encoding encoding) throws IOException {
    if (!(encoding instanceof Encoding.Named)) {
      return Content.open(source, Reading.text(encoding));
    }
    byte[] raw;
    try (Content content = Content.open(source, Reading.text(new Encoding.None()))) {
      raw = readAll(content);
    }
    // UTF-16 and the encodings with shift sequences can be valid UTF-8, but for their controls.
    boolean plain = LenientUtf8.validUntil(raw, 0, raw.length) == raw.length;
    for (byte b : raw) {
      plain &= b < 0 || b >= ' ' || (b >= '\t' && b <= '\r');
    }
    Source again = Source.of("-", new ByteArrayInputStream(raw));
    return Content.open(again, Reading.text(plain ? new Encoding.Auto() : encoding));
  }

  private static byte[] readAll(Content content) throws IOException {
    byte[] bytes = content.stream().readNBytes(MAX_BYTES);
    if (bytes.length == MAX_BYTES) {
      throw new IOException("a list of patterns must be smaller than 1.5 GB");
    }
    return bytes;
  }

  /** Tells whether a line has nothing but spaces and tabs. */
  public static boolean isBlank(byte[] line) {
    for (byte b : line) {
      if (b != ' ' && b != '\t') {
        return false;
      }
    }
    return true;
  }
}
