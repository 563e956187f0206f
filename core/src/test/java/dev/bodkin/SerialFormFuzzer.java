package dev.bodkin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamConstants;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** A fuzz target: any payload under a right checksum is refused, or is a searcher that works. */
public final class SerialFormFuzzer {
  private SerialFormFuzzer() {}

  public static void fuzzerTestOneInput(byte[] payload) throws Exception {
    Object searcher;
    try {
      searcher = read(wrap(payload));
    } catch (InvalidObjectException refused) {
      return;
    }
    if (searcher instanceof TextSearcher text) {
      text.count(new String(payload, StandardCharsets.UTF_8));
    } else {
      ((ByteSearcher) searcher).count(payload);
    }
    byte[] form = SerialFormTest.write(searcher);
    assertArrayEquals(form, SerialFormTest.write(read(form)));
  }

  private static byte[] wrap(byte[] payload) throws IOException {
    byte[] sample = SerialFormTest.write(TextSearcher.of());
    CRC32 checksum = new CRC32();
    checksum.update(payload);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(sample, 0, SerialFormTest.payloadStart(sample) - 2);
    out.write(ObjectStreamConstants.TC_BLOCKDATALONG);
    out.writeInt(payload.length + 8);
    out.writeInt(1);
    out.write(payload);
    out.writeInt((int) checksum.getValue());
    out.write(ObjectStreamConstants.TC_ENDBLOCKDATA);
    return bytes.toByteArray();
  }

  private static Object read(byte[] form) throws Exception {
    return new ObjectInputStream(new ByteArrayInputStream(form)).readObject();
  }
}
