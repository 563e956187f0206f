package dev.bodkin.cli.console;

import java.util.HexFormat;

/** Quotes strings for the JSON that commands print a line at a time. */
public final class Json {
  private Json() {}

  /** Returns a JSON string that is also safe on a terminal. A lone surrogate becomes U+FFFD. */
  public static String quote(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append((char) c);
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        json.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
      }
    }
    return json.append('"').toString();
  }
}
