package dev.bodkin.spark.row;

/**
 * Turns rising byte offsets into counts of code points, in one pass.
 *
 * <p>In malformed text, each longest run of bytes that could have begun a character counts as one.
 * That is Unicode's rule for placing U+FFFD, and Spark's {@code make_valid_utf8} follows it.
 */
final class CharacterCursor {
  private final byte[] bytes;
  private final int to;
  private int position;
  private int characters;

  CharacterCursor(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.position = from;
    this.to = to;
  }

  /** Returns the number of characters before an index, which is no less than the last one. */
  int advanceTo(int index) {
    while (position < index) {
      int lead = bytes[position++] & 0xFF;
      if (lead >= 0xC2 && lead <= 0xF4) {
        skipContinuation(lead);
      }
      characters++;
    }
    return characters;
  }

  private void skipContinuation(int lead) {
    // The second byte's range rules out overlong forms, surrogates, and values past U+10FFFF.
    int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int left = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; left > 0 && position < to; left--) {
      int next = bytes[position] & 0xFF;
      if (next < low || next > high) {
        return;
      }
      position++;
      low = 0x80;
      high = 0xBF;
    }
  }
}
