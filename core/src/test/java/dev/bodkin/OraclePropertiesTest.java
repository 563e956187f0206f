package dev.bodkin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

/** Compares every setup with brute force, on generated patterns, options and texts. */
class OraclePropertiesTest {
  private static final List<String> TWO = List.of("a", "b");
  private static final List<String> DNA = List.of("A", "C", "G", "T");
  private static final List<String> LATIN_1 =
      List.of("a", "A", "b", " ", "_", "é", "É", "ÿ", "µ", "\0");

  /** Equal low bytes, case forms of different lengths, marks, pairs and lone surrogates. */
  private static final List<String> UNICODE =
      List.of(
          "a",
          "A",
          "\u0161",
          "\u0141",
          "k",
          "\u212a",
          "s",
          "\u017f",
          "о",
          "О",
          "\u1c82",
          "\u023a",
          "\u2c65",
          "ß",
          "\u1e9e",
          "\u0130",
          "i",
          "中",
          "\u0301",
          " ",
          "-",
          "\ud801\udc00",
          "\ud801\udc28",
          "\ud83d\ude00");

  private static final List<String> SURROGATES = List.of("\ud801", "\udc00", "\udc28", "a", " ");

  record Sample(SearchCase query, String text) {}

  @Provide
  Arbitrary<Sample> smallAlphabets() {
    return Arbitraries.of(TWO, DNA, LATIN_1).flatMap(alphabet -> samples(alphabet, 6, 9, 60));
  }

  @Provide
  Arbitrary<Sample> unicode() {
    return samples(UNICODE, 6, 8, 60);
  }

  @Provide
  Arbitrary<Sample> surrogates() {
    return samples(SURROGATES, 4, 4, 30);
  }

  @Provide
  Arbitrary<Sample> onePattern() {
    return Arbitraries.of(TWO, DNA, LATIN_1, UNICODE)
        .flatMap(alphabet -> samples(alphabet, 1, 150, 40));
  }

  @Provide
  Arbitrary<Sample> largeSets() {
    return Arbitraries.of(TWO, DNA, LATIN_1, UNICODE)
        .flatMap(alphabet -> samples(alphabet, 120, 30, 500));
  }

  /** The text is made of patterns, their halves, their other case and noise: it has near misses. */
  private static Arbitrary<Sample> samples(
      List<String> alphabet, int patterns, int length, int pieces) {
    Arbitrary<String> word =
        Arbitraries.of(alphabet)
            .list()
            .ofMinSize(1)
            .ofMaxSize(length)
            .map(units -> String.join("", units));
    return word.list()
        .ofMinSize(1)
        .ofMaxSize(patterns)
        .flatMap(
            words -> {
              Arbitrary<String> known = Arbitraries.of(words);
              Arbitrary<String> piece =
                  Arbitraries.oneOf(
                      known,
                      known.map(
                          w ->
                              w.substring(
                                  0, w.offsetByCodePoints(0, w.codePointCount(0, w.length()) / 2))),
                      known.map(w -> w.toUpperCase(Locale.ROOT)),
                      Arbitraries.of(alphabet),
                      Arbitraries.just(" "));
              return Combinators.combine(
                      piece
                          .list()
                          .ofMaxSize(pieces)
                          .withSizeDistribution(RandomDistribution.uniform()),
                      Arbitraries.of(MatchKind.class),
                      Arbitraries.of(false, true),
                      Arbitraries.of(false, true))
                  .as(
                      (text, kind, fold, whole) ->
                          new Sample(
                              new SearchCase(words, kind, fold, whole), String.join("", text)));
            });
  }

  @Property(seed = "1", tries = 500)
  void smallAlphabetsMatchAsTheOracleDoes(
      @ForAll("smallAlphabets") Sample sample, @ForAll @IntRange(min = 1, max = 90) int readSize)
      throws IOException {
    checkText(sample, readSize);
    checkBytes(sample, readSize);
  }

  @Property(seed = "2", tries = 500)
  void unicodeMatchesAsTheOracleDoes(
      @ForAll("unicode") Sample sample, @ForAll @IntRange(min = 1, max = 90) int readSize)
      throws IOException {
    checkText(sample, readSize);
    checkBytes(sample, readSize);
  }

  @Property(seed = "3", tries = 500)
  void surrogatesMatchAsTheOracleDoes(
      @ForAll("surrogates") Sample sample, @ForAll @IntRange(min = 1, max = 9) int readSize)
      throws IOException {
    checkText(sample, readSize);
  }

  @Property(seed = "4", tries = 150)
  void onePatternOfAnyLengthMatchesAsTheOracleDoes(
      @ForAll("onePattern") Sample sample, @ForAll @IntRange(min = 20, max = 900) int readSize)
      throws IOException {
    checkText(sample, readSize);
    checkBytes(sample, readSize);
  }

  @Property(seed = "5", tries = 30)
  void largeSetsInLongTextsMatchAsTheOracleDoes(
      @ForAll("largeSets") Sample sample, @ForAll @IntRange(min = 200, max = 3000) int readSize)
      throws IOException {
    checkText(sample, readSize);
    checkBytes(sample, readSize);
  }

  @Property(seed = "6", tries = 500)
  void lookUpFindsThePatternThatMatchesAllOfAText(@ForAll("unicode") Sample sample) {
    SearchCase query = sample.query();
    TextSearcher text = Setup.ALL.get(0).text(query);
    ByteSearcher bytes = Setup.ALL.get(0).bytes(query);
    for (String pattern : query.patterns()) {
      for (String whole : List.of(pattern, pattern.toUpperCase(Locale.ROOT), pattern + "a", "")) {
        int expected =
            Oracle.matches(query.withKind(MatchKind.ALL), whole).stream()
                .filter(match -> match.end() - match.start() == whole.length())
                .mapToInt(Match::pattern)
                .findFirst()
                .orElse(-1);
        assertEquals(expected, text.lookUp(whole));
        assertEquals(expected, bytes.lookUp(Forms.encode(whole)));
      }
    }
  }

  /** Leads and continuations that join into letters of either case, or fail to. */
  @Provide
  Arbitrary<Sample> rawBytes() {
    return samples(List.of("\u00d0\u00d1\u0080\u00a0\u00e2\u0084\u00aak ".split("")), 4, 3, 30)
        .filter(sample -> sample.text().chars().allMatch(c -> c <= 0xFF));
  }

  @Property(seed = "7", tries = 500)
  void malformedUtf8FoldsAsTheOracleDoes(
      @ForAll("rawBytes") Sample sample, @ForAll @IntRange(min = 1, max = 9) int readSize)
      throws IOException {
    SearchCase raw = sample.query();
    SearchCase query =
        new SearchCase(
            raw.patterns().stream().map(Forms::decode).toList(),
            raw.kind(),
            true,
            raw.wholeWords());
    checkBytes(new Sample(query, Forms.decode(sample.text())), readSize);
  }

  private static void checkText(Sample sample, int readSize) throws IOException {
    String text = sample.text();
    List<Match> expected = Oracle.matches(sample.query(), text);
    String replaced = Oracle.replaced(sample.query(), text);
    for (Setup setup : Setup.ALL) {
      TextSearcher searcher = setup.text(sample.query());
      Forms.check(searcher, text, expected, readSize, setup.name());
      Forms.checkReplace(searcher, text, replaced, readSize, setup.name());
      assertEquals(
          expected, Forms.pushed(searcher, text, readSize % (text.length() + 1)), setup.name());
    }
  }

  private static void checkBytes(Sample sample, int readSize) throws IOException {
    byte[] bytes = Forms.encode(sample.text());
    List<Match> expected =
        Forms.inBytes(Oracle.matches(sample.query(), sample.text()), sample.text());
    byte[] replaced = Forms.encode(Oracle.replaced(sample.query(), sample.text()));
    for (Setup setup : Setup.ALL) {
      ByteSearcher searcher = setup.bytes(sample.query());
      Forms.check(searcher, bytes, expected, readSize, setup.name());
      Forms.checkReplace(searcher, bytes, replaced, readSize, setup.name());
      assertEquals(
          expected, Forms.pushed(searcher, bytes, readSize % (bytes.length + 1)), setup.name());
    }
  }
}
