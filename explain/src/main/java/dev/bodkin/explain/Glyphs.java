package dev.bodkin.explain;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Shows each code point as something visible, and knows how many columns that takes. */
final class Glyphs {
  private static final int MAX_QUOTED = 40;

  /** The first and last code point of each range that terminals draw two columns wide. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F},
    {0x231A, 0x231B},
    {0x2329, 0x232A},
    {0x23E9, 0x23EC},
    {0x23F0, 0x23F0},
    {0x23F3, 0x23F3},
    {0x25FD, 0x25FE},
    {0x2614, 0x2615},
    {0x2648, 0x2653},
    {0x267F, 0x267F},
    {0x2693, 0x2693},
    {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},
    {0x26BD, 0x26BE},
    {0x26C4, 0x26C5},
    {0x26CE, 0x26CE},
    {0x26D4, 0x26D4},
    {0x26EA, 0x26EA},
    {0x26F2, 0x26F3},
    {0x26F5, 0x26F5},
    {0x26FA, 0x26FA},
    {0x26FD, 0x26FD},
    {0x2705, 0x2705},
    {0x270A, 0x270B},
    {0x2728, 0x2728},
    {0x274C, 0x274C},
    {0x274E, 0x274E},
    {0x2753, 0x2755},
    {0x2757, 0x2757},
    {0x2795, 0x2797},
    {0x27B0, 0x27B0},
    {0x27BF, 0x27BF},
    {0x2B1B, 0x2B1C},
    {0x2B50, 0x2B50},
    {0x2B55, 0x2B55},
    {0x2E80, 0x303E},
    {0x3041, 0xA4CF},
    {0xA960, 0xA97F},
    {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF},
    {0xFE10, 0xFE19},
    {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},
    {0xFFE0, 0xFFE6},
    {0x16FE0, 0x1B2FF},
    {0x1F004, 0x1F004},
    {0x1F0CF, 0x1F0CF},
    {0x1F18E, 0x1F18E},
    {0x1F191, 0x1F19A},
    {0x1F200, 0x1F320},
    {0x1F32D, 0x1F335},
    {0x1F337, 0x1F37C},
    {0x1F37E, 0x1F393},
    {0x1F3A0, 0x1F3CA},
    {0x1F3CF, 0x1F3D3},
    {0x1F3E0, 0x1F3F0},
    {0x1F3F4, 0x1F3F4},
    {0x1F3F8, 0x1F43E},
    {0x1F440, 0x1F440},
    {0x1F442, 0x1F4FC},
    {0x1F4FF, 0x1F53D},
    {0x1F54B, 0x1F54E},
    {0x1F550, 0x1F567},
    {0x1F57A, 0x1F57A},
    {0x1F595, 0x1F596},
    {0x1F5A4, 0x1F5A4},
    {0x1F5FB, 0x1F64F},
    {0x1F680, 0x1F6C5},
    {0x1F6CC, 0x1F6CC},
    {0x1F6D0, 0x1F6D2},
    {0x1F6D5, 0x1F6DF},
    {0x1F6EB, 0x1F6EC},
    {0x1F6F4, 0x1F6FC},
    {0x1F7E0, 0x1F7F0},
    {0x1F90C, 0x1F93A},
    {0x1F93C, 0x1F945},
    {0x1F947, 0x1F9FF},
    {0x1FA70, 0x1FAFF},
    {0x20000, 0x3FFFD}
  };

  private Glyphs() {}

  /** Returns a code point in a form that cannot drive a terminal or merge with its neighbour. */
  static String of(int codePoint) {
    int escape = "\n\r\t".indexOf(codePoint);
    if (escape >= 0) {
      return "\\" + "nrt".charAt(escape);
    } else if (codePoint == ' ') {
      return "␣";
    } else if (isInvisible(codePoint)) {
      return String.format(Locale.ROOT, "U+%04X", codePoint);
    }
    return (isMark(codePoint) ? "◌" : "") + Character.toString(codePoint);
  }

  /** Returns {@code codePoints[from, to)} in quotes, cut short if it is long. */
  static String quote(int[] codePoints, int from, int to) {
    return Arrays.stream(codePoints, from, Math.min(to, from + MAX_QUOTED))
        .mapToObj(c -> c == ' ' || isMark(c) ? Character.toString(c) : of(c))
        .collect(Collectors.joining("", "\"", to - from > MAX_QUOTED ? "…\"" : "\""));
  }

  static String quote(int[] codePoints) {
    return quote(codePoints, 0, codePoints.length);
  }

  static String quote(int codePoint) {
    return "'" + of(codePoint) + "'";
  }

  /** Returns the terminal columns that a string of glyphs takes. */
  static int width(String glyphs) {
    return glyphs.codePoints().map(c -> isMark(c) ? 0 : isWide(c) ? 2 : 1).sum();
  }

  /** Appends spaces up to a width. */
  static String pad(String glyphs, int width) {
    return glyphs + " ".repeat(Math.max(0, width - width(glyphs)));
  }

  static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      // Variation selectors and conjoining Hangul letters change the character before them.
      default ->
          (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
              || (codePoint >= 0x1160 && codePoint <= 0x11FF);
    };
  }

  private static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
  }

  static boolean isWide(int codePoint) {
    for (int i = 0; i < WIDE.length && WIDE[i][0] <= codePoint; i++) {
      if (codePoint <= WIDE[i][1]) {
        return true;
      }
    }
    return false;
  }
}
