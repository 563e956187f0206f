package dev.bodkin.input.encoding;

import java.nio.ByteBuffer;

/** Tells Windows-1252 from UTF-8, by the first stretch of a file that is not all ASCII. */
public final class LegacyGuess {
  private final Repair repair = new Repair(null);
  private long characters;

  /** Takes the file's next bytes. */
  public void observe(byte[] bytes, int from, int to) {
    if (!isSettled()) {
      repair.push(bytes, from, to, this::count);
    }
  }

  private void count(ByteBuffer utf8) {
    while (utf8.hasRemaining()) {
      characters += (utf8.get() & 0xC0) == 0xC0 ? 1 : 0;
    }
  }

  /** Tells whether further bytes would change nothing. */
  public boolean isSettled() {
    return characters > 0;
  }

  /** Tells whether most of the characters beyond ASCII were stray bytes. */
  public boolean isWindows1252() {
    return 2 * repair.strays() > characters;
  }
}
