package dev.bodkin.cli.find;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bodkin.cli.Run;
import dev.bodkin.cli.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds output and exit status equal to those of GNU {@code grep -F}, on generated command lines.
 */
class AgainstGrepTest {
  private static final List<String> WORDS =
      List.of(
          "a", "ab", "abc", "Ab", "b", "bc", "cab", "x_y", "-7", "é", "É", "да", "ДА", " ", " ",
          " ", ".", "7");
  private static final List<String> FLAGS =
      List.of(
          "-i",
          "-i",
          "-w",
          "-w",
          "-x",
          "-v",
          "-c",
          "-l",
          "-L",
          "-o",
          "-o",
          "-n",
          "-n",
          "-b",
          "-H",
          "-h",
          "-q",
          "-s",
          "-m0",
          "-m1",
          "-m 3",
          "-A1",
          "-A 0",
          "-B2",
          "-C1",
          "-2",
          "--context=3",
          "-a",
          "-I",
          "-Z",
          "-F",
          "-niA2",
          "--color=always",
          "--line-buffered",
          "-T",
          "-Tnb",
          "-U",
          "-d skip",
          "-d read",
          "-D skip",
          "--binary-files=text",
          "--binary-files=binary",
          "--binary-files=without-match",
          "--group-separator=::",
          "--group-separator=",
          "--no-group-separator",
          "--invert-match",
          "--max-count 2");

  @TempDir static Path folder;

  @BeforeAll
  static void needGnuGrep() throws Exception {
    assumeTrue(
        grep(List.of("--version")).out().contains("GNU grep) 3"), "GNU grep 3 is not installed");
  }

  @Test
  void generatedOptionMixesGiveWhatGrepGives() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("rounds", 1500); round++) {
      boolean nulData = random.nextInt(10) == 0;
      List<List<String>> parts = new ArrayList<>();
      for (int i = random.nextInt(5); i > 0; i--) {
        parts.add(List.of(pick(FLAGS, random).split(" ")));
      }
      for (int i = 1 + random.nextInt(3); i > 0; i--) {
        parts.add(
            List.of("-e", random.nextInt(25) == 0 ? "" : words(1 + random.nextInt(2), random)));
      }
      for (int i = 1 + random.nextInt(3); i > 0; i--) {
        parts.add(List.of(operand("file" + i, nulData ? "\0" : "\n", random)));
      }
      parts.add(nulData ? List.of("-z") : List.of());
      Collections.shuffle(parts, random);
      assertSame(parts.stream().flatMap(List::stream).toList());
    }
  }

  @Test
  void aFileThatIsSplitOverThreadsGivesWhatGrepGives() throws Exception {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder();
    while (text.length() < 9_000_000) {
      // A few lines are longer than a chunk, and than the limit at which a line is streamed.
      int length = random.nextInt(100_000) == 0 ? 700_000 : random.nextInt(12);
      text.append(words(length, random)).append(random.nextInt(300) == 0 ? " rare\n" : "\n");
    }
    String file = Files.writeString(folder.resolve("large"), text).toString();
    for (String flags :
        List.of(
            "-c rare",
            "-nb rare",
            "-nH rare",
            "-nv a",
            "-m700 x_y",
            "-nC2 rare",
            "-cvw a",
            "-nbo -e rare -e x_yДА.",
            "-m700 -B1 rare",
            "-cxi ab",
            "-ciw да",
            "-L rare")) {
      assertSame(Stream.concat(Stream.of(flags.split(" ")), Stream.of(file)).toList());
    }
  }

  @Test
  void aNulEndsALineOfABinaryFileAsInGrep() throws Exception {
    for (int padding : List.of(0, 5_000_000)) {
      String text = "\0\0\1a\0" + "a\0".repeat(padding / 2) + "ab\0a b\n";
      String file = Files.writeString(folder.resolve("binary"), text).toString();
      for (String flags : List.of("-n", "-c", "-l", "-L", "-q", "-x", "-lx", "-w", "-v", "-Lv")) {
        for (String pattern : List.of("a", "ab", "b", "ba")) {
          assertSame(List.of(flags, pattern, file));
        }
      }
    }
  }

  @Test
  void aTreeIsFilteredAsGrepFiltersIt() throws Exception {
    Path tree = folder.resolve("tree");
    for (String name :
        List.of(
            "a.c", "a.h", "b{1}.txt", "[x", ".hidden", "src/b.c", "src/deep/c.h", "build/d.c")) {
      Files.createDirectories(tree.resolve(name).getParent());
      Files.writeString(tree.resolve(name), "hit\n");
    }
    Files.createSymbolicLink(tree.resolve("link.c"), tree.resolve("a.c"));
    Files.createSymbolicLink(tree.resolve("src/loop"), tree);
    List<String> filters =
        List.of(
            "--include=*.c",
            "--exclude=*.c",
            "--include=?.[!c]",
            "--exclude=[a-b]*",
            "--include=*{1}*",
            "--include=[x",
            "--exclude=[[:alpha:]].h",
            "--exclude-dir=build",
            "--exclude-dir=d*/",
            "--include=\\a.c",
            "--exclude=.*",
            "--exclude-from=" + Files.writeString(folder.resolve("globs"), "*.h \n\nb.*\n"),
            "-dskip",
            "-drecurse",
            "-h");
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      String operand = tree + pick(List.of("", "/", "/a.c", "/build", "/link.c"), random);
      List<String> line =
          List.of("-r", pick(filters, random), pick(filters, random), "hit", operand);
      assertThat(bodkin(line).out().lines())
          .as("%s", line)
          .containsExactlyInAnyOrderElementsOf(grep(line).out().lines().toList());
    }
  }

  @Test
  void devicesAreSkippedAndStandardInputIsLabelledAsGrepDoes() throws Exception {
    assertSame(List.of("-c", "-D", "skip", "x", "/dev/null", "-"));
    assertSame(List.of("-c", "--label=piped", "x", "/dev/null", "-"));
  }

  private static String operand(String name, String terminator, Random random) throws IOException {
    int kind = random.nextInt(40);
    if (kind < 2) {
      return kind == 0 ? folder.resolve("absent").toString() : folder.toString();
    }
    StringBuilder text = new StringBuilder(kind < 5 && terminator.equals("\n") ? "\0\0\1" : "");
    for (int lines = random.nextInt(14); lines > 0; lines--) {
      text.append(words(random.nextInt(5), random))
          .append(lines > 1 || random.nextBoolean() ? terminator : "");
    }
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static String words(int count, Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(pick(WORDS, random));
    }
    return text.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static void assertSame(List<String> line) throws Exception {
    Run expected = grep(line);
    Run actual = bodkin(line);
    String why = line.toString();
    assertThat(new String(actual.bytes(), ISO_8859_1))
        .as(why)
        .isEqualTo(new String(expected.bytes(), ISO_8859_1));
    assertThat(actual.status()).as(why).isEqualTo(expected.status());
    assertThat(actual.err()).as(why).isEqualTo(expected.err().replace("grep: ", "bodkin: "));
  }

  private static Run bodkin(List<String> line) {
    return Run.of(Stream.concat(Stream.of("find", "-j3"), line.stream()).toArray());
  }

  /** The arguments go through a file, since this JVM may not be able to pass them as UTF-8. */
  private static Run grep(List<String> line) throws Exception {
    Files.writeString(folder.resolve("arguments"), String.join("\0", line) + "\0");
    String script =
        "a=(); while IFS= read -rd '' w; do a+=(\"$w\"); done <arguments; LC_ALL=C.UTF-8 exec grep -F \"${a[@]}\"";
    return Shell.run(
        folder, Map.of("LC_ALL", "C", "GREP_COLORS", ""), List.of("bash", "-c", script));
  }
}
