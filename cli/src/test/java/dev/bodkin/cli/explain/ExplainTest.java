package dev.bodkin.cli.explain;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bodkin.cli.Run;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  private static final String DECIMAL = " --base 10 --modulus 13 --alphabet 0123456789";

  private static Run explain(String words) {
    return Run.of((Object[]) ("explain " + words).split(" ", -1));
  }

  private static JsonObject json(String words) {
    return JsonParser.parseString(explain("--format json " + words).out()).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CCB ABCCBA | leadingPower:88, patternHash:86, windowHashes:[59,100,86,31], matches:[2]",
        "14 31415" + DECIMAL + " | patternHash:1, windowHashes:[5,1,2,2], matches:[1]",
        "31415 2359023141526739921" + DECIMAL + " | matches:[6], spuriousHits:1",
        "abc abc --base 10 --alphabet _abc --modulus none | patternHash:123",
        "ab ba --base 1 --modulus none | spuriousHits:1, matches:[]",
        "14 314" + DECIMAL + " --modulus 5 | patternHash:[1,4], windowHashes:[[5,1],[1,4]]",
        "-e 1 -e 14 314" + DECIMAL + " | patternHash:[1,1], windowHashes:{1:[3,1,4],2:[5,1]}",
        "😀 a😀 --modulus none | patternHash:128512, matches:[1]",
        "-a naive aaaaab aaaaaaaaab | comparisons:30",
        "-a kmp ababaca x | table:[0,0,1,2,3,0,1]",
        "-a z aabxaab x | table:[7,1,0,0,3,1,0]",
        "-a aho-corasick -e she -e he -e he ushe | matches:[1,2], matchedPatterns:[0,1]"
      })
  void givesTheValuesWorkedByHand(String words, String members) {
    assertThat(json(words).asMap())
        .containsAllEntriesOf(
            JsonParser.parseString("{" + members + "}").getAsJsonObject().asMap());
  }

  @Test
  void namesWhereASpuriousHitIs() {
    assertThat(explain("31415 2359023141526739921" + DECIMAL).out())
        .containsOnlyOnce("spurious hit at")
        .contains("spurious hit at 12", "1 (expected n/q = 15/13 ≈ 1.15");
  }

  @Test
  void exactHashesNeverOverflow() {
    // Modulo 2^64, base 26 forgets all but the last 64 characters, so these would collide.
    String pattern = "b" + "z".repeat(199);
    JsonObject json =
        json(
            (pattern + " c" + "z".repeat(199) + pattern)
                + " --base 26 --modulus none --alphabet abcdefghijklmnopqrstuvwxyz");
    assertThat(json.get("patternHash").getAsBigInteger())
        .isEqualTo(new BigInteger("1" + "p".repeat(199), 26));
    assertThat(json.get("spuriousHits").getAsInt()).isZero();
    assertThat(json.get("matches").toString()).isEqualTo("[200]");
  }

  @Test
  void notesAModulusThatIsNotPrime() {
    assertThat(explain("a a --modulus 100").out()).contains("100 is not prime");
    assertThat(explain("a a --modulus 101").out()).doesNotContain("not prime");
  }

  @Test
  void notesAnAccentThatIsComposedOtherwise() {
    assertThat(explain("café cafe\u0301").err()).contains("another Unicode form");
    assertThat(explain("café café").err()).isEmpty();
  }

  @Test
  void severalPatternsShowTheLookUp() {
    assertThat(explain("-e 14 -e 15 314" + DECIMAL).out())
        .contains("5 is not in the hash set {1, 2}", "1 is in the hash set {1, 2}");
  }

  @Test
  void wideCharactersStayAligned() {
    assertThat(explain("-a naive a本 日a本").out())
        .contains("  text     日 a  本\n  pattern     a  本\n              =  =\n");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    for (String format : new String[] {"text", "json"}) {
      assertThat(explain("-a all --format " + format + " \033 a\033[2J\u202e").out())
          .contains("U+001B")
          .doesNotContain("\033", "\u202e");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"naive", "rabin-karp", "kmp", "z", "aho-corasick", "all"})
  void aPatternLongerThanTheTextIsNoMatch(String algorithm) {
    for (String text : new String[] {"ab", ""}) {
      Run run = explain("-a " + algorithm + " abc " + text);
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).isEmpty();
      assertThat(run.out()).containsPattern("matches +0\n");
    }
  }

  @Test
  void allAlgorithmsMakeOneObject() {
    assertThat(json("-a all a aa").keySet())
        .containsExactly("naive", "rabin-karp", "kmp", "z", "aho-corasick");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 1x" + DECIMAL + " | 'x' at 1 in the text is not in the alphabet",
        "a a --modulus 1 | --modulus must be at least 2",
        "a a --modulus none --modulus 7 | none cannot be used",
        "a a --modulus 3 --modulus 5 --modulus 7 | twice for double hashing",
        "a a --base 0 | --base must be at least 1",
        "a a --alphabet aba | the alphabet has 'a' twice",
        "-e  a | the pattern is empty",
        "a | needs a pattern and a text",
        "a two words | put a text with spaces in quotes",
        "a --file missing.txt | missing.txt: No such file",
        "-f - --file - | standard input cannot be both"
      })
  void badInputGetsOneLine(String words, String message) {
    Run run = explain(words);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aTraceHasStatedLimits() {
    assertThat(explain("-a naive b " + "a".repeat(10_000)).status()).isEqualTo(1);
    assertThat(Run.withInput("😀".repeat(20_000), "explain", "b", "--file", "-").err())
        .contains("more than 10,000 characters");
    assertThat(explain("-a naive " + "a".repeat(200) + " " + "a".repeat(1000)).err())
        .contains("limit of 100,000 steps");
  }

  @Test
  void readsAFileAsTextAndNeverReplacesIt(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), "ABCCBA\r\n", UTF_16);
    assertThat(Run.of("explain", "CCB", "--file", file, "--html", file).status()).isEqualTo(2);
    assertThat(Run.of("explain", "CCB", "--file", file).out())
        .isEqualTo(explain("CCB ABCCBA").out());
  }

  /** In the docs, a line of three dots stands for lines that are left out. */
  @ParameterizedTest
  @ValueSource(strings = {"explain.md", "algorithms.md"})
  void theDocsShowRealOutput(String page) throws IOException {
    Matcher example =
        Pattern.compile("\\$ bodkin explain ([^\n]*)\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("..", "docs", page)));
    int examples = 0;
    for (; example.find(); examples++) {
      assertThat(explain(example.group(1)).out())
          .containsSubsequence(
              Pattern.compile("(?m)^\\.\\.\\.\n")
                  .splitAsStream(example.group(2))
                  .filter(part -> !part.isEmpty())
                  .toList());
    }
    assertThat(examples).isPositive();
  }
}
