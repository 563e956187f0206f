package dev.bodkin.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.bodkin.sequence.SequenceFormatException;
import dev.bodkin.sequence.SequenceReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** A fuzz target: any bytes give the same records, or the same refusal, for any size of read. */
public final class SequenceFuzzer {
  private SequenceFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    assertEquals(records(input, 1 << 12), records(input, 1));
    assertEquals(records(input, 1 << 12), records(input, 7));
  }

  private static List<String> records(byte[] input, int size) throws IOException {
    InputStream in =
        new ByteArrayInputStream(input) {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(size, length));
          }
        };
    List<String> records = new ArrayList<>();
    SequenceReader reader = new SequenceReader(in);
    byte[] buffer = new byte[size];
    try {
      while (reader.nextRecord()) {
        StringBuilder letters = new StringBuilder();
        for (int count; (count = reader.read(buffer, 0, size)) >= 0; ) {
          letters.append(new String(buffer, 0, count, ISO_8859_1));
        }
        assertFalse(letters.chars().anyMatch(c -> c <= ' '), letters::toString);
        records.add(reader.id() + "\n" + letters);
      }
    } catch (SequenceFormatException refused) {
      records.add(refused.getMessage());
    }
    return records;
  }
}
