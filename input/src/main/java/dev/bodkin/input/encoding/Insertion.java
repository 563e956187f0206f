package dev.bodkin.input.encoding;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;

/** Encodes text that is to stand in the middle of a file, so without a byte-order mark. */
public final class Insertion {
  /** An encoding that shifts does so for one of these. */
  private static final String SAMPLES = "\u4e00\uac00\u0915";

  private final Charset charset;
  private final CharsetEncoder encoder;
  private final int markLength;

  /** Refuses an encoding in which cutting a piece out would change the meaning of the rest. */
  public Insertion(Charset charset) throws IOException {
    if (!charset.canEncode()) {
      throw new IOException(charset + " can be read, but not written");
    }
    this.charset = charset;
    encoder = charset.newEncoder();
    markLength = excess("0");
    for (String sample : SAMPLES.split("", -1)) {
      if (!sample.isEmpty() && canEncode(sample) && excess(sample) != markLength) {
        throw new IOException(
            charset
                + " has shift sequences, so a piece of it cannot be replaced; convert it first");
      }
    }
  }

  /** Returns the bytes that a text takes only once, however often it is repeated. */
  private int excess(String text) {
    return 2 * text.getBytes(charset).length - (text + text).getBytes(charset).length;
  }

  /** Tells whether the encoding has all of a text's characters. */
  public boolean canEncode(String text) {
    return encoder.canEncode(text);
  }

  /** Returns a text's bytes. */
  public byte[] encode(String text) {
    byte[] bytes = text.getBytes(charset);
    return Arrays.copyOfRange(bytes, Math.min(markLength, bytes.length), bytes.length);
  }
}
