package dev.bodkin.unicode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** What the engines assume of Unicode, checked for every code point of the running JDK. */
class UnicodeTest {
  @Test
  void foldingKeepsWhatTheBlocksRelyOn() {
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int folded = CaseFolding.fold(c);
      int shrinkage = Utf8.length(c) - Utf8.length(folded);
      assertTrue(folded <= c && CaseFolding.fold(folded) == folded, Integer.toHexString(c));
      assertEquals(Character.charCount(c), Character.charCount(folded));
      assertTrue(c <= 0xFFFF || Character.highSurrogate(c) == Character.highSurrogate(folded));
      assertTrue(shrinkage <= CaseFolding.utf8Excess(folded));

      assertTrue(folded == c || c < 0x3000 || c > 0x9FFF);
      if (c != 0x130 && c != 0x131) {
        assertEquals(folded, CaseFolding.fold(Character.toUpperCase(c)));
        assertEquals(folded, CaseFolding.fold(Character.toLowerCase(c)));
      }
    }
  }

  @Test
  void utf8IsTheJdksUtf8() {
    byte[] bytes = new byte[Utf8.MAX_LENGTH];
    for (int c = 0; c <= Character.MAX_CODE_POINT; c = c == 0xD7FF ? 0xE000 : c + 1) {
      int length = Utf8.encode(c, bytes, 0);
      assertArrayEquals(Character.toString(c).getBytes(UTF_8), Arrays.copyOf(bytes, length));
      assertEquals(c, Utf8.decode(bytes, 0, length));
      assertEquals(0, Utf8.characterStart(bytes, 0, length - 1, length));
    }
  }

  @Test
  void malformedSequencesAreInvalid() {
    for (String hex : "80 c0af c3 c328 e080af eda080 f08080af f4908080 f8888080 e282".split(" ")) {
      byte[] bytes = HexFormat.of().parseHex(hex);
      assertEquals(Utf8.INVALID, Utf8.decode(bytes, 0, bytes.length), hex);
      assertEquals(
          bytes.length - 1, Utf8.characterStart(bytes, 0, bytes.length - 1, bytes.length), hex);
    }
  }
}
