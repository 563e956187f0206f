package dev.bodkin.cli.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import dev.bodkin.cli.Run;
import dev.bodkin.cli.console.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeyondGrepTest {
  @TempDir Path folder;

  static List<JsonObject> objects(Run run) {
    return run.out()
        .lines()
        .map(
            line ->
                new GsonBuilder()
                    .setStrictness(Strictness.STRICT)
                    .create()
                    .fromJson(line, JsonObject.class))
        .toList();
  }

  static List<Long> field(String name, Run run) {
    return objects(run).stream().map(object -> object.get(name).getAsLong()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "naive", "rabin-karp", "kmp", "z", "aho-corasick"})
  void everyAlgorithmGivesTheTextbookMatches(String algorithm) {
    assertThat(
            field(
                "start",
                Run.withInput(
                    "abedabcabcabcde", "find", "--json", "--algorithm", algorithm, "abc")))
        .containsExactly(4L, 7L, 10L);
    assertThat(
            field(
                "start",
                Run.withInput(
                    "ABABABC", "find", "--json", "--match=all", "--algorithm", algorithm, "ABA")))
        .containsExactly(0L, 2L);
  }

  @Test
  void aroundCutsLinesBetweenCharacters() {
    String text = "ééééékey😀😀😀😀key123key12345\nkey12\nno match here\n";
    assertThat(Run.withInput(text, "find", "--around=2", "-nA1", "key").out())
        .isEqualTo("1:…éékey😀😀😀😀key123key12…\n2:key12\n3-no m…\n");
    assertThat(Run.withInput(text, "find", "--around=1", "--replace=*", "-m1", "key").out())
        .isEqualTo("…é*😀…😀*1…3*1…\n");
    assertThat(Run.withInput("x".repeat(3_000_000) + "key", "find", "--around=0", "key").out())
        .isEqualTo("…key\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-E", "-iG", "--perl-regexp"})
  void regularExpressionsAreRefusedByName(String flag) {
    Run run = Run.of("find", flag, "a|b");
    assertThat(run.err()).contains("fixed strings only");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void debugNamesTheEngineAndKernel() {
    assertThat(Run.withInput("a", "find", "--debug", "--algorithm=kmp", "a").err())
        .startsWith("bodkin: engine: Knuth-Morris-Pratt; kernel: scalar");
  }

  @Test
  void jsonSaysWhichPatternMatchedWhere() {
    assertThat(
            Run.withInput("x\né LOGGER\n", "find", "--json", "-i", "-e", "log", "-e", "logger")
                .out())
        .isEqualTo(
            "{\"path\":\"(standard input)\",\"line\":2,\"start\":5,\"end\":11,\"pattern\":\"logger\",\"match\":\"LOGGER\"}\n");
    assertThat(
            Run.withInput("logger", "find", "-o", "--match=first", "-e", "log", "-e", "logger")
                .out())
        .isEqualTo("log\n");
  }

  @Test
  void jsonIsValidForAnyBytes() throws IOException {
    byte[] all = new byte[512];
    for (int b = 0; b < 256; b++) {
      all[2 * b] = (byte) b;
      all[2 * b + 1] = '\n';
    }
    Path list = Files.write(folder.resolve("a\"\\\033\n"), all);
    Run run = Run.of("find", "--json", "--encoding=none", "-f", list, list);
    assertThat(objects(run))
        .hasSize(256 - "\n \t".length())
        .allMatch(o -> o.get("path").getAsString().equals(list.toString()));
    assertThat(run.out().replace("\n", "")).doesNotContainPattern("\\p{Cc}");
  }

  @Test
  void countsByPatternIncludeZerosAndSumOverFiles() throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "cat Cat dog\ncat\n");
    Run run =
        Run.withInput(
            "dog\n\nowl\ncat\nCAT\ncat\n",
            "find",
            "-i",
            "--count-by-pattern",
            "-f",
            "-",
            file,
            file);
    assertThat(run.out()).isEqualTo("2\tdog\n0\towl\n6\tcat\n6\tCAT\n");
    assertThat(Run.of("find", "--count-matches", "-i", "cat", file).out()).isEqualTo("3\n");
    assertThat(Run.of("find", "--count-matches", "-i", "-m1", "cat", file).out()).isEqualTo("2\n");
  }

  @Test
  void anEmptyListMatchesNothingAndBlankLinesCountOnlyForWholeLines() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty"), "");
    Path blanks = Files.writeString(folder.resolve("blanks"), "\n \nb\n");
    assertThat(Run.withInput("a\n", "find", "-f", empty).status()).isOne();
    assertThat(Run.withInput("a\n", "find", "-vf", empty).out()).isEqualTo("a\n");
    assertThat(Run.withInput("a a\n\nb\n", "find", "-nf", blanks).out()).isEqualTo("3:b\n");
    assertThat(Run.withInput("a a\n\nb\n", "find", "-nxf", blanks).out()).isEqualTo("2:\n3:b\n");
  }

  @Test
  void hexPatternsMatchAnyBytesAndLineEndsToo() {
    byte[] data = HexFormat.of().parseHex("fffe000a0dff00ff0a000a0d");
    assertThat(Run.withInput(data, "find", "--hex", "-e", "00 0A 0d", "-e", "0xFF00").out())
        .isEqualTo("2:000a0d\n5:ff00\n9:000a0d\n");
    assertThat(Run.withInput(data, "find", "--hex", "-c", "ff").out()).isEqualTo("3\n");
    assertThat(Run.withInput(data, "find", "--hex", "-m1", "ff").out()).isEqualTo("0:ff\n");
    assertThat(field("line", Run.withInput(data, "find", "--hex", "--json", "000a")))
        .containsExactly(1L, 3L);
    assertThat(Run.withInput("", "find", "--hex", "ff").status()).isOne();
  }

  @Test
  void replaceWithPassthruRedactsAStream() {
    String log = "ann paid\n\0nothing\nANNA and bob\n";
    assertThat(
            Run.withInput(
                    log,
                    "find",
                    "-i",
                    "-e",
                    "ann",
                    "-e",
                    "anna",
                    "--match=all",
                    "--replace",
                    "$1",
                    "--passthru")
                .out())
        .isEqualTo("$1 paid\n\0nothing\n$1 and bob\n");
    assertThat(Run.withInput("a b\nc\n", "find", "b", "--replace=", "-n").out())
        .isEqualTo("1:a \n");
  }

  @Test
  void aLineTooLongToHoldGivesTheSameMatchesAsShortOnes() {
    Random random = new Random(1);
    StringBuilder line = new StringBuilder();
    while (line.length() < 2_500_000) {
      line.append(List.of("é", "\u212a", "k", "x".repeat(50), " ").get(random.nextInt(5)));
    }
    Object[] words = {"find", "--json", "-iw", "-e", "ék", "-e", "ék k"};
    String text = "ék\n" + line + "\nék\n";
    Run whole = Run.withInput(text, words);
    Run cut = Run.withInput(text.replace("x ", "x\n"), words);
    assertThat(field("end", whole)).hasSizeGreaterThan(100).isEqualTo(field("end", cut));
    assertThat(objects(whole).stream().map(o -> o.get("match")).toList())
        .isEqualTo(objects(cut).stream().map(o -> o.get("match")).toList());
    assertThat(field("line", whole)).startsWith(1L, 2L).endsWith(2L, 3L);
  }

  @Test
  void manyFilesComeOutInOrderOnAnyNumberOfThreads() throws IOException {
    StringBuilder expected = new StringBuilder();
    for (int i = 100; i < 400; i++) {
      // Some are large enough that their output has to wait for its turn.
      String text = (i + " hit\n").repeat(i % 50 == 0 ? 200_000 : i % 7);
      Files.writeString(folder.resolve("f" + i), text);
      expected.append(text);
    }
    for (int threads : new int[] {1, 2, 16}) {
      assertThat(Run.of("find", "-rh", "-j", threads, "hit", folder).bytes())
          .isEqualTo(expected.toString().getBytes(UTF_8));
    }
  }

  @Test
  void aTerminalGetsColourAndNoControlCharactersFromNames() throws IOException {
    Path file = Files.writeString(folder.resolve("a\033[2Jb"), "hit\n");
    Run plain =
        Run.on(
            new Console.Terminals(true, true, false),
            InputStream.nullInputStream(),
            "find",
            "hit",
            file,
            "no\033such");
    assertThat(plain.out()).isEqualTo(folder + "/a\\x1b[2Jb:hit\n");
    assertThat(plain.err()).isEqualTo("bodkin: no\\x1bsuch: No such file or directory\n");
    Run coloured =
        Run.on(
            new Console.Terminals(true, true, true),
            InputStream.nullInputStream(),
            "find",
            "hit",
            file);
    assertThat(coloured.out()).isEqualTo("\033[01;31m\033[Khit\033[m\033[K\n");
  }
}
