package dev.bodkin.input.encoding;

import dev.bodkin.input.stream.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** UTF-8 in which any byte that is not part of a valid character is read as Windows-1252. */
public final class LenientUtf8 {
  private LenientUtf8() {}

  /** Returns the index of the first stray byte in {@code [from, to)}, or {@code to}. */
  public static int validUntil(byte[] bytes, int from, int to) {
    int at = Bytes.findNonAscii(bytes, from, to);
    while (at < to) {
      int length = characterLength(bytes, at, to);
      if (length <= 0) {
        return at;
      }
      at += length;
      if (at + 1 < to && (bytes[at] | bytes[at + 1]) >= 0) {
        at = Bytes.findNonAscii(bytes, at, to);
      }
    }
    return to;
  }

  /**
   * Returns the length of the character at an index: 0 if it is invalid, -1 if it may be cut off.
   */
  static int characterLength(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0xC2 || lead > 0xF4) {
      return lead < 0x80 ? 1 : 0;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    // The second byte's range shuts out overlong forms, surrogates and what is past U+10FFFF.
    int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 1; i < length; i++) {
      if (at + i == to) {
        return -1;
      }
      int next = bytes[at + i] & 0xFF;
      if (next < low || next > high) {
        return 0;
      }
      low = 0x80;
      high = 0xBF;
    }
    return length;
  }

  /** Returns a range as valid UTF-8. */
  public static byte[] repair(byte[] bytes, int from, int to) {
    ByteArrayOutputStream valid = new ByteArrayOutputStream(to - from);
    int at = from;
    while (at < to) {
      int end = validUntil(bytes, at, to);
      valid.write(bytes, at, end - at);
      if (end < to) {
        valid.writeBytes(asUtf8(bytes[end]));
      }
      at = end + 1;
    }
    return valid.toByteArray();
  }

  /** Returns bytes as text. */
  public static String decode(byte[] bytes) {
    boolean valid = validUntil(bytes, 0, bytes.length) == bytes.length;
    return new String(valid ? bytes : repair(bytes, 0, bytes.length), StandardCharsets.UTF_8);
  }

  /** Returns the UTF-8 for a stray byte. Not a copy. */
  static byte[] asUtf8(byte stray) {
    return Windows1252.UTF_8[stray & 0x7F];
  }

  /** Returns the characters that stray bytes are read as. */
  public static String strayCharacters() {
    return Windows1252.CHARACTERS;
  }

  private static final class Windows1252 {
    static final byte[][] UTF_8 = new byte[128][];
    static final String CHARACTERS;

    static {
      StringBuilder all = new StringBuilder();
      for (int b = 0x80; b <= 0xFF; b++) {
        char c = new String(new byte[] {(byte) b}, Charset.forName("windows-1252")).charAt(0);
        // As in browsers, the five unassigned bytes stand for the controls with their numbers.
        all.append(c == '\ufffd' ? (char) b : c);
        UTF_8[b - 0x80] = all.substring(b - 0x80).getBytes(StandardCharsets.UTF_8);
      }
      CHARACTERS = all.toString();
    }
  }
}
