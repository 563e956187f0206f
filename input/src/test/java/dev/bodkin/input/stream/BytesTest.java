package dev.bodkin.input.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class BytesTest {
  @Test
  void aNulOrAHighByteIsFoundInEveryPlace() {
    byte[] bytes = new byte[21];
    for (int value = 0; value < 256; value++) {
      for (int at = 0; at < bytes.length; at++) {
        Arrays.fill(bytes, (byte) 1);
        bytes[at] = (byte) value;
        boolean found = (value == 0 || value >= 0x80) && at >= 1 && at < 20;
        assertThat(Bytes.findNulOrNonAscii(bytes, 1, 20)).isEqualTo(found ? at : 20);
      }
    }
  }

  @Test
  void everyByteInEveryPlaceIsJudgedPlainOrNot() {
    byte[] bytes = new byte[19];
    for (int value = 0; value < 256; value++) {
      boolean plain = (value >= ' ' && value < 0x80) || value == '\t' || value == '\n';
      for (int at = 0; at < bytes.length; at++) {
        Arrays.fill(bytes, (byte) 'a');
        bytes[at] = (byte) value;
        assertThat(Bytes.isPlainAscii(bytes)).as("%d at %d", value, at).isEqualTo(plain);
      }
    }
  }
}
