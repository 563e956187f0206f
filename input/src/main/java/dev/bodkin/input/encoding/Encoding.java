package dev.bodkin.input.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** What the user says files are written in. */
public sealed interface Encoding {
  /** Whatever the file shows; failing that, UTF-8 with stray bytes read as Windows-1252. */
  record Auto() implements Encoding {}

  /** Raw bytes: nothing is decoded, and a carriage return is a byte like any other. */
  record None() implements Encoding {}

  /** One encoding, unless a file has a byte-order mark. */
  record Named(Charset charset) implements Encoding {}

  /**
   * Returns the encoding that users call by a name: {@code auto}, {@code none} or a charset's.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Encoding of(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "auto" -> new Auto();
      case "none" -> new None();
      case "latin-1" -> new Named(StandardCharsets.ISO_8859_1);
      default -> new Named(Charset.forName(name));
    };
  }
}
