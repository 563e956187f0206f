package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedactionTest {
  @ParameterizedTest
  @CsvSource({
    "Mary Ann|Ann Smithson, Dear Mary Ann Smithson, Dear ***",
    "7171, 717171, ***",
    "ab, ababx, ******x",
    "abcdef|bc|fg, xabcdefgx, x***x",
    "ab|abcd, abcd, ***",
  })
  void everyCoveredUnitGoesUnderEveryKind(String patterns, String text, String expected)
      throws IOException {
    for (MatchKind kind : MatchKind.values()) {
      SearchCase query = SearchCase.of(patterns.split("\\|", -1)).withKind(kind);
      assertThat(Setup.ALL.get(0).text(query).redact(text, "***")).isEqualTo(expected);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (OutputStream stream =
          Setup.ALL.get(0).bytes(query).redacting(out, "***".getBytes(UTF_8))) {
        for (byte b : text.getBytes(UTF_8)) {
          stream.write(b);
        }
      }
      assertThat(out.toString(UTF_8)).isEqualTo(expected);
    }
  }

  @Test
  void flushKeepsHalfASecretAndFinishReleasesIt() throws IOException {
    StringWriter out = new StringWriter();
    RewritingWriter writer = TextSearcher.of("hunter2").redacting(out, "***");
    writer.append("a hunter").flush();
    assertThat(out).hasToString("a ");
    writer.finish();
    writer.finish();
    assertThat(out).hasToString("a hunter");
    assertThatIOException().isThrownBy(() -> writer.write('2')).withMessageContaining("finished");
  }

  @Test
  void afterAFailureNothingMoreGetsOut() throws IOException {
    boolean[] closed = {false};
    StringWriter out =
        new StringWriter() {
          @Override
          public void close() {
            closed[0] = true;
          }
        };
    RewritingWriter writer =
        TextSearcher.of("key")
            .replacing(
                out,
                match -> {
                  throw new IllegalStateException();
                });
    assertThatIllegalStateException().isThrownBy(() -> writer.write("a key, a ke"));
    assertThatIOException().isThrownBy(() -> writer.write("y")).withMessageContaining("failed");
    writer.close();
    assertThat(out).hasToString("a ");
    assertThat(closed[0]).isTrue();
  }

  @Test
  void threadsMayShareAWriter() throws IOException {
    StringWriter out = new StringWriter();
    try (RewritingWriter writer = TextSearcher.of("hunter2").redacting(out, "***")) {
      IntStream.range(0, 20_000)
          .parallel()
          .forEach(i -> new PrintWriter(writer).write("pw hunter2\n"));
    }
    assertThat(out).hasToString("pw ***\n".repeat(20_000));
  }

  @Test
  void aRunOfAnyLengthTakesConstantMemory() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] chunk = "71".repeat(1 << 16).getBytes(UTF_8);
    ByteSearcher searcher =
        Setup.ALL.get(3).bytes(new SearchCase(List.of("7171"), MatchKind.ALL, false, false));
    try (OutputStream stream = searcher.redacting(out, new byte[] {'*'})) {
      Runnable writes =
          () -> {
            for (int i = 0; i < 40; i++) {
              new PrintStream(stream).write(chunk, 0, chunk.length);
            }
          };
      writes.run();
      assertThat(Allocation.of(writes)).isLessThan(10L * chunk.length);
    }
    assertThat(out.toString(UTF_8)).isEqualTo("*");
  }
}
