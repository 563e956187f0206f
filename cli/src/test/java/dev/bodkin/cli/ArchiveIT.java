package dev.bodkin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Drives the real executable: the archive, unpacked read-only, and reached through a link. */
@Timeout(120)
class ArchiveIT {
  private static final String VERSION = System.getProperty("test.version");

  @TempDir static Path home;
  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Path.of("target/bodkin-" + VERSION + ".tar.gz").toAbsolutePath();
    String script =
        "mkdir 'un packed' bin && tar xzf \"$0\" -C 'un packed' --strip-components=1 && chmod -R a-w 'un packed'"
            + " && ln -s '../un packed/bin/bodkin' bin/bodkin && touch no-cache";
    assertThat(
            Shell.run(home, Map.of(), List.of("bash", "-c", script, archive.toString())).status())
        .isZero();
  }

  /** The script goes through a file, so that its text arrives as UTF-8 in any locale. */
  private Run sh(String script) throws Exception {
    Map<String, String> environment =
        Map.of(
            "PATH", home.resolve("bin") + ":" + System.getenv("PATH"),
            "JAVA_HOME", System.getProperty("java.home"),
            "XDG_CACHE_HOME", home.resolve("no-cache").toString(),
            "SHARE", home.resolve("un packed/share").toString());
    return Shell.run(
        folder,
        environment,
        List.of("bash", Files.writeString(home.resolve("script"), script).toString()));
  }

  private void assertPrints(String script, String expected) throws Exception {
    Run run = sh(script);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).isEqualTo(expected);
  }

  @Test
  void saysItsVersion() throws Exception {
    assertPrints("bodkin --version; bodkin find -V", ("bodkin " + VERSION + "\n").repeat(2));
  }

  @Test
  void patternsAndNamesSurviveTheCLocale() throws Exception {
    assertPrints("printf 'cafe\\314\\201\\n' >été; LC_ALL=C bodkin find -Hc café été", "été:1\n");
    assertPrints("echo x >list; echo @list | bodkin find @list", "@list\n");
  }

  @Test
  void argumentsThatAreNotUtf8KeepTheirBytes() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")));
    assertPrints(
        "mkdir d; name=$'d/caf\\351'; echo café >\"$name\"; bodkin find $'f\\351' \"$name\"; bodkin find -rl caf d | cmp - <(echo \"$name\")",
        "café\n");
  }

  @Test
  void aLineIsPrintedWhileThePipeIsStillOpen() throws Exception {
    assertPrints(
        "mkfifo seen; { echo a x; read -r <seen; } | bodkin find x | { head -n1; echo >seen; }",
        "a x\n");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertPrints("yes 2>/dev/null | bodkin find y | head -n1", "y\n");
  }

  @Test
  void outputIsNotSearchedAsInput() throws Exception {
    assertThat(sh("echo x >a; bodkin find -r x >out; cat out").err())
        .isEqualTo("bodkin: out: input file is also the output\n");
  }

  @Test
  void zstdLoadsWithoutAWarning() throws Exception {
    assertPrints("printf '\\050\\265\\057\\375\\040\\002\\021\\0\\0x\\n' | bodkin find x", "x\n");
  }

  @Test
  void threeGibibytesWithoutANewlineFitASmallHeap() throws Exception {
    String setUp =
        "dd of=big bs=1 seek=3221225472 2>/dev/null < <(printf needle); export BODKIN_OPTS=-Xmx256m; ";
    assertPrints(setUp + "bodkin find -aob needle big", "3221225472:needle\n");
    Run refused = sh(setUp + "bodkin find -a needle big");
    assertThat(refused.err()).contains("big: the line at byte 0 is longer than").hasLineCount(1);
    assertThat(refused.status()).isEqualTo(2);
  }

  @Test
  void runningOutOfHeapNamesTheSetting() throws Exception {
    Run run = sh("seq 3000000 >list; BODKIN_OPTS=-Xmx24m bodkin find -f list list");
    assertThat(run.err()).contains("out of memory", "BODKIN_OPTS=-Xmx").hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void theClassCacheIsWrittenAsideAndADamagedOneIsHarmless() throws Exception {
    assertPrints(
        """
        export XDG_CACHE_HOME=$PWD/cache
        echo a | bodkin find a
        until [ -f cache/bodkin/*.classes ]; do sleep 0.2; done
        echo b | bodkin find b
        cache=$(echo cache/bodkin/*.classes); rm -f "$cache"; echo damaged >"$cache"
        echo c | bodkin find c
        """,
        "a\nb\nc\n");
  }

  @Test
  void aBadJavaHomeIsNamed() throws Exception {
    Run run = sh("JAVA_HOME=/nowhere bodkin --version");
    assertThat(run.err()).startsWith("bodkin: /nowhere has no bin/java").hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void shipsAManPageCompletionsAndAWindowsLauncher() throws Exception {
    assertPrints(
        """
        . "$SHARE/bash-completion/completions/bodkin"
        try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _bodkin; echo "${COMPREPLY[*]}"; }
        try bodkin fi; try bodkin find --count-b; try bodkin find --match = l
        ! command -v zsh >/dev/null || zsh -n "$SHARE/zsh/site-functions/_bodkin"
        grep -c 'count\\\\-by\\\\-pattern.fR' "$SHARE/man/man1/bodkin.1"
        grep -c bodkin.jar "$SHARE/../bin/bodkin.cmd"
        """,
        "find\n--count-by-pattern\nlongest\n1\n1\n");
  }

  static Stream<Arguments> consoleExamples() throws Exception {
    List<Arguments> examples = new ArrayList<>();
    for (String page : List.of("README.md", "docs/find.md")) {
      Matcher block =
          Pattern.compile("(?s)```console\n(.*?)```")
              .matcher(Files.readString(Path.of("..", page)));
      while (block.find()) {
        examples.add(Arguments.of(page, block.group(1)));
      }
    }
    return examples.stream();
  }

  @ParameterizedTest(name = "{0} [{index}]")
  @MethodSource("consoleExamples")
  void theDocsShowRealOutput(String page, String example) throws Exception {
    String commands =
        example
            .replaceAll("(?m)^(?!\\$ ).*\n", "")
            .replaceAll("(?m)^\\$ ", "")
            .replace("./bodkin", "bodkin");
    assertPrints(commands, example.replaceAll("(?m)^\\$ .*\n", ""));
  }
}
