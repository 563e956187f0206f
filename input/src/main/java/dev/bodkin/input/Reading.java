package dev.bodkin.input;

import dev.bodkin.input.encoding.Encoding;

/**
 * How to read files.
 *
 * @param terminator the byte that ends a line
 * @param repair whether to turn stray bytes into UTF-8 while reading; if not, they pass as they are
 * @param offsets what {@link Content#offsets} records; the caller must tell it what to forget
 * @param nulEndsLines whether, in a binary file, a NUL ends a line too
 * @param prompt whether someone waits for each line of a pipe, so that its first must show the
 *     format
 */
public record Reading(
    Encoding encoding,
    boolean decompress,
    byte terminator,
    boolean repair,
    Offsets offsets,
    boolean nulEndsLines,
    boolean prompt) {
  /** How much of the way back to the file's offsets is recorded. */
  public enum Offsets {
    NONE,
    /** Enough to tell where stray bytes were repaired. That is cheap. */
    OF_REPAIRS,
    ALL
  }

  /** Returns this way for a stream that no one waits on. */
  public Reading patient() {
    return new Reading(encoding, decompress, terminator, repair, offsets, nulEndsLines, false);
  }

  /** Returns the usual way: all of a text as valid UTF-8. */
  public static Reading text(Encoding encoding) {
    return new Reading(encoding, true, (byte) '\n', true, Offsets.NONE, false, false);
  }
}
