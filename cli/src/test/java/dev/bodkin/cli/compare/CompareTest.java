package dev.bodkin.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bodkin.Algorithm;
import dev.bodkin.cli.Run;
import dev.bodkin.cli.console.Console;
import dev.bodkin.explain.Race;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  @Test
  void countsTheWorkOfEveryAlgorithmAndShowsProgress(@TempDir Path folder) throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "aaaaab\r\n\r\n");
    Run run =
        Run.on(
            new Console.Terminals(false, true, false),
            new ByteArrayInputStream("aaaaaaaaab".getBytes(StandardCharsets.UTF_8)),
            "compare",
            "-f",
            list,
            "--base=2",
            "--modulus=2");
    assertThat(run.status()).isZero();
    assertThat(run.out().replaceAll(" +", " "))
        .contains("auto 1 - - ", "naive 1 30 - ", "rabin-karp 1 6 0 ", "kmp 1 14 - ", "z 1 14 - ")
        .contains("aho-corasick 1 14 - ", "All 6 algorithms agree on 1 match.");
    assertThat(run.err()).contains(": timing");
  }

  @Test
  void anAlgorithmThatWouldTakeTooLongIsStopped() {
    // The naive algorithm would need 2 * 10^10 comparisons.
    Run run =
        Run.withInput("a".repeat(4_000_000), "compare", "--time-limit=0.1", "a".repeat(5000) + "b");
    assertThat(run.out()).containsPattern("naive .* stopped after 0.1 s, at \\d+%");
  }

  @Test
  void aDisagreementIsAnError() {
    Scoreboard board =
        new Scoreboard(
            List.of(finished(Algorithm.AUTO, 3, 7), finished(Algorithm.Z, 3, 8)), 1, 10, SECOND);
    assertThat(board.toString()).doesNotContain("agree");
    assertThatThrownBy(board::verdict).hasMessageContaining("of z differ from those of auto");
  }

  @Test
  void theStatusSaysWhetherThoseThatFinishedFoundAnything() {
    Race.Result stopped = new Race.Stopped(Algorithm.NAIVE, SECOND, 5);
    assertThat(
            new Scoreboard(List.of(finished(Algorithm.AUTO, 0, 0), stopped), 1, 10, SECOND)
                .verdict())
        .isEqualTo(1);
    assertThatThrownBy(new Scoreboard(List.of(stopped), 1, 10, SECOND)::verdict)
        .hasMessageContaining("no algorithm finished");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare | needs a pattern",
        "compare  - | the pattern is empty",
        "compare a b c | takes one file",
        "compare a missing.txt | missing.txt: No such file",
        "compare a --time-limit 0 | --time-limit must be",
        "compare a --modulus 1 | --modulus must be at least 2"
      })
  void badInputGetsOneLine(String words, String message) {
    Run run = Run.of((Object[]) words.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  private static Race.Result finished(Algorithm algorithm, long matches, long digest) {
    return new Race.Finished(algorithm, SECOND, "", matches, digest, SECOND, Optional.empty());
  }
}
