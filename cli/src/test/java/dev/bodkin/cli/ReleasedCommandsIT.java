package dev.bodkin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.input.source.OsString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds standard output and exit status to what the release gave for a table of command lines. */
@Timeout(120)
class ReleasedCommandsIT {
  private static final Path TABLE = Path.of("src/test/released/commands.txt");
  private static final String PROMPT = "\n$ ";
  private static final Path BIN = Path.of("target/program/program/bin");

  @TempDir static Path scratch;

  @BeforeAll
  static void recordIfAsked() throws Exception {
    String release = System.getProperty("released.record");
    if (release != null) {
      List<String> parts = new ArrayList<>(List.of(parts().get(0)));
      for (Named<String> row : rows().toList()) {
        parts.add(transcript(row.getName(), Path.of(release)));
      }
      Files.writeString(TABLE, String.join(PROMPT, parts));
    }
  }

  static Stream<Named<String>> rows() throws IOException {
    return parts().stream()
        .skip(1)
        .map(row -> Named.of(row.lines().findFirst().orElseThrow(), row));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aCommandLineGivesWhatItGaveInTheRelease(String row) throws Exception {
    assertThat(transcript(row.lines().findFirst().orElseThrow(), BIN)).isEqualTo(row);
  }

  private static List<String> parts() throws IOException {
    return List.of(Files.readString(TABLE).split("\n\\$ ", -1));
  }

  private static String transcript(String command, Path bin) throws Exception {
    Map<String, String> environment =
        Map.of(
            "PATH",
            bin.toAbsolutePath() + ":" + System.getenv("PATH"),
            "JAVA_HOME",
            System.getProperty("java.home"),
            "XDG_CACHE_HOME",
            "/dev/null",
            "SCRATCH",
            scratch.toString());
    Path script = Files.writeString(scratch.resolve("script"), command, UTF_8);
    Run run =
        Shell.run(TABLE.resolveSibling("files"), environment, List.of("bash", script.toString()));
    String shown =
        Arrays.stream(OsString.of(run.bytes()).split("\n", -1))
            .map(line -> OsString.printable(line).replace("\\x09", "\t"))
            .collect(Collectors.joining("\n"));
    return command + "\n" + shown + "[status " + run.status() + "]\n";
  }
}
