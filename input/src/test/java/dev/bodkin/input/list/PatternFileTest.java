package dev.bodkin.input.list;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.input.encoding.Encoding;
import dev.bodkin.input.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aListThatWasJoinedMayHaveAnyLineEndsAndMarks(String charset) throws IOException {
    byte[] list = "\ufeffé\r\n\na \rb\r\r\n\ufeffc\r".getBytes(Charset.forName(charset));
    assertThat(lines(list, new Encoding.Auto())).containsExactly("é", "", "a ", "b", "c");
  }

  @Test
  void rawBytesEndAtLineFeedsOnly() throws IOException {
    assertThat(lines("\ufeffa\rb\r\nc".getBytes(UTF_8), new Encoding.None()))
        .containsExactly("\ufeffa\rb\r", "c");
  }

  private static List<String> lines(byte[] list, Encoding encoding) throws IOException {
    return PatternFile.read(Source.ofStream("list", new ByteArrayInputStream(list)), encoding)
        .lines()
        .stream()
        .map(line -> new String(line, UTF_8))
        .toList();
  }
}
