package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Large inputs, patterns and sets, in the 1 GiB heap that the tests run with. */
class ScaleTest {
  @Test
  void offsetsInAFileGoPastTwoGibibytes(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("sparse");
    long across = (1L << 31) - 3;
    long beyond = (1L << 31) + 1_000_000;
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      for (long offset : new long[] {across, beyond}) {
        out.seek(offset);
        out.writeBytes("needle");
      }
    }
    assertThat(ByteSearcher.of("needle".getBytes(UTF_8)).findAll(file))
        .containsExactly(new Match(0, across, across + 6), new Match(0, beyond, beyond + 6));
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aPatternOf200000CharsIsFound(Algorithm algorithm) throws IOException {
    StringBuilder pattern = new StringBuilder();
    new Random(1).ints(200_000, 0x20, 0xD800).forEach(pattern::appendCodePoint);
    TextSearcher searcher = TextSearcher.builder().add(pattern).algorithm(algorithm).build();
    String text = "x".repeat(500_000) + pattern + "y";
    assertThat(searcher.findAll(text)).containsExactly(new Match(0, 500_000, 700_000));
    assertThat(searcher.indexOf(Forms.reader(text, 5000))).isEqualTo(500_000);
  }

  @Test
  void aPatternOf16MebibytesIsFound() {
    byte[] text = new byte[(16 << 20) + 10];
    new Random(1).nextBytes(text);
    assertThat(ByteSearcher.of(Arrays.copyOfRange(text, 7, 7 + (16 << 20))).indexOf(text))
        .isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "AHO_CORASICK", "RABIN_KARP"})
  void eachOfAMillionPatternsIsFoundUnderItsId(Algorithm algorithm) {
    List<String> patterns =
        IntStream.range(0, 1_000_000)
            .mapToObj(i -> "<" + Integer.toString(i * 31, 36) + ">")
            .toList();
    TextSearcher searcher = TextSearcher.builder().addAll(patterns).algorithm(algorithm).build();
    int[] next = {0};
    searcher.forEach(
        String.join("<", patterns),
        (pattern, start, end) -> next[0] += pattern == next[0] ? 1 : 2_000_000);
    assertThat(next[0]).isEqualTo(patterns.size());
  }
}
