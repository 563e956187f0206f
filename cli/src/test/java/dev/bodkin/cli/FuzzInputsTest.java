package dev.bodkin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzers' seeds, and every input that once failed. The targets do the asserting. */
class FuzzInputsTest {
  static Stream<Path> decoding() throws IOException {
    return Files.list(Path.of("src/test/fuzz/DecodingFuzzer"));
  }

  static Stream<Path> sequences() throws IOException {
    return Files.list(Path.of("src/test/fuzz/SequenceFuzzer"));
  }

  @ParameterizedTest
  @MethodSource("sequences")
  void readsSequencesWithoutFault(Path input) throws IOException {
    SequenceFuzzer.fuzzerTestOneInput(Files.readAllBytes(input));
  }

  @ParameterizedTest
  @MethodSource("decoding")
  void decodesWithoutFault(Path input) throws IOException {
    DecodingFuzzer.fuzzerTestOneInput(Files.readAllBytes(input));
  }
}
