package dev.bodkin.input.encoding;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells UTF-16 without a byte-order mark from binary data. Both have NUL bytes. */
final class Utf16Guess {
  /** Japanese has three. Random data that happens to decode has many more. */
  private static final int MAX_SCRIPTS = 4;

  private Utf16Guess() {}

  /**
   * Returns the byte order in which a head reads as text, or null. {@code whole}: no more follows.
   */
  static @Nullable Charset of(byte[] head, int length, boolean whole) {
    if (whole && length % 2 == 1) {
      return null;
    }
    int zerosAtOdd = 0;
    int zerosAtEven = 0;
    for (int i = 0; i + 1 < length; i += 2) {
      if (head[i] == 0 && head[i + 1] == 0) {
        return null;
      }
      zerosAtEven += head[i] == 0 ? 1 : 0;
      zerosAtOdd += head[i + 1] == 0 ? 1 : 0;
    }
    Charset likelier =
        zerosAtOdd >= zerosAtEven ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    Charset other =
        zerosAtOdd >= zerosAtEven ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    return isText(head, length, likelier) ? likelier : isText(head, length, other) ? other : null;
  }

  private static boolean isText(byte[] head, int length, Charset charset) {
    int[] text = new String(head, 0, length & ~1, charset).codePoints().toArray();
    int latin1 = 0;
    int spaces = 0;
    int odd = 0;
    Set<UnicodeScript> scripts =
        EnumSet.of(UnicodeScript.LATIN, UnicodeScript.COMMON, UnicodeScript.INHERITED);
    for (int c : text) {
      boolean space = c == ' ' || (c >= '\t' && c <= '\r');
      latin1 += c <= 0xFF ? 1 : 0;
      spaces += space ? 1 : 0;
      UnicodeScript script = UnicodeScript.of(c);
      odd +=
          (Character.isISOControl(c) && !space && c != 0x1B)
                  || c == 0xFFFD
                  || script == UnicodeScript.UNKNOWN
              ? 1
              : 0;
      scripts.add(script);
    }
    if (odd > text.length / 100) {
      return false;
    }
    // Pairs of ASCII letters read as Chinese, so text that is not mostly Latin has more to show.
    return latin1 * 3 > text.length * 2
        || (spaces > 0 && scripts.size() <= 3 + MAX_SCRIPTS && !isUtf8WithNuls(head, length));
  }

  private static boolean isUtf8WithNuls(byte[] head, int length) {
    for (int i = 0; i < length; i++) {
      if (head[i] > 0 && head[i] < ' ' && (head[i] < '\t' || head[i] > '\r') && head[i] != 0x1B) {
        return false;
      }
    }
    int valid = LenientUtf8.validUntil(head, 0, length);
    return valid == length || LenientUtf8.characterLength(head, valid, length) < 0;
  }
}
