package dev.bodkin.spark.row;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;

class CharacterCursorTest {
  /** Both ends of every range that UTF-8 tells apart. */
  private static final byte[] EDGES =
      HexFormat.of().parseHex("007F808F909FA0BFC0C1C2DFE0E1ECEDEEEFF0F1F3F4F5FF");

  @Test
  void countsAsMakeValidUtf8DoesForAnyFourBytes() {
    int base = EDGES.length;
    for (int number = 0; number < base * base * base * base; number++) {
      byte[] bytes = {0, 0, 0, 0, 'a'};
      for (int i = 0, rest = number; i < 4; i++, rest /= base) {
        bytes[i] = EDGES[rest % base];
      }
      int expected = UTF8String.fromBytes(bytes).makeValid().numChars() - 1;
      assertThat(new CharacterCursor(bytes, 0, bytes.length).advanceTo(4))
          .as(() -> HexFormat.of().formatHex(bytes))
          .isEqualTo(expected);
    }
  }
}
