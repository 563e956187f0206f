package dev.bodkin.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * One text in the forms that contestants read. Speeds count its bytes in UTF-8, whatever the form.
 */
final class Text {
  private final String string;
  private final byte[] bytes;

  Text(String string) {
    this.string = string;
    bytes = string.getBytes(StandardCharsets.UTF_8);
  }

  String string() {
    return string;
  }

  byte[] bytes() {
    return bytes;
  }

  Text prefix(long chars) {
    return chars >= string.length() ? this : new Text(string.substring(0, (int) chars));
  }

  /** Cuts the text into strings of one length, each with storage of its own. */
  String[] pieces(int length) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < string.length(); from += length) {
      pieces.add(string.substring(from, (int) Math.min(string.length(), (long) from + length)));
    }
    return pieces.toArray(new String[0]);
  }
}
