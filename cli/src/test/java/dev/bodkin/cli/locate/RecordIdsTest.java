package dev.bodkin.cli.locate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.input.encoding.LenientUtf8;
import dev.bodkin.sequence.SequenceReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordIdsTest {
  @ParameterizedTest
  @ValueSource(strings = {"c3a9", "e9", "c3a9e9", "efbfbd", "8081", "e282", "eda080", "f09f9880ff"})
  void anIdIsDecodedAsAllOtherTextIs(String hex) throws IOException {
    byte[] fasta = HexFormat.of().parseHex("3e" + hex + "0a410a");
    SequenceReader reader = new SequenceReader(new ByteArrayInputStream(fasta));
    assertThat(reader.nextRecord()).isTrue();
    assertThat(reader.id()).isEqualTo(LenientUtf8.decode(HexFormat.of().parseHex(hex)));
  }
}
