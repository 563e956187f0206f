package dev.bodkin.cli.input;

import dev.bodkin.cli.command.Failure;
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

  /** Reads a file, or throws a {@link Failure} that names it. */
  public static PatternFile read(String operand, InputStream standardInput, Encoding encoding) {
    try (Content content =
        Content.open(Source.of(operand, standardInput), Reading.text(encoding))) {
      byte[] bytes = content.stream().readNBytes(MAX_BYTES);
      if (bytes.length == MAX_BYTES) {
        throw new IOException("a list of patterns must be smaller than 1.5 GB");
      }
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
