package dev.bodkin.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.Algorithm;
import dev.bodkin.Match;
import dev.bodkin.classic.KnuthMorrisPratt;
import dev.bodkin.classic.Naive;
import dev.bodkin.classic.OnePatternAlgorithm;
import dev.bodkin.classic.ZAlgorithm;
import dev.bodkin.step.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;

class TracePropertiesTest {
  private static final List<Algorithm> CLASSIC =
      Arrays.stream(Algorithm.values()).filter(a -> a != Algorithm.AUTO).toList();

  @Provide
  Arbitrary<List<String>> patterns() {
    return strings(1, 5).list().uniqueElements().ofMinSize(1).ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> texts() {
    return strings(0, 50);
  }

  private static Arbitrary<String> strings(int min, int max) {
    return Arbitraries.of("a", "a", "b", "😀")
        .list()
        .ofMinSize(min)
        .ofMaxSize(max)
        .map(characters -> String.join("", characters));
  }

  @Property(tries = 200, seed = "1")
  void everyAlgorithmFindsEveryOccurrenceAndCanBeShown(
      @ForAll("patterns") List<String> patterns,
      @ForAll("texts") String text,
      @ForAll @LongRange(min = 2, max = 12) long modulus) {
    for (Algorithm algorithm : CLASSIC) {
      Trace trace = Trace.of(algorithm, patterns, text, new Hashing(3, List.of(modulus), ""));
      assertThat(trace.matches()).containsExactlyInAnyOrderElementsOf(occurrences(patterns, text));
      assertThat(trace.toText(Trace.Style.COLOUR).replaceAll("\033\\[\\d+m", ""))
          .isEqualTo(trace.toText(Trace.Style.PLAIN));
    }
  }

  @Property(tries = 200, seed = "2")
  void theStepsAreThoseThatANormalSearchCounts(
      @ForAll("patterns") List<String> patterns, @ForAll("texts") String wide) {
    String pattern = patterns.get(0).replace("😀", "c");
    String text = wide.replace("😀", "c");
    char[] units = pattern.toCharArray();
    Map<Algorithm, OnePatternAlgorithm> searches =
        Map.of(
            Algorithm.NAIVE, new Naive(units),
            Algorithm.KMP, new KnuthMorrisPratt(units),
            Algorithm.Z, new ZAlgorithm(units));
    searches.forEach(
        (algorithm, search) ->
            assertThat(Trace.of(algorithm, List.of(pattern), text).comparisons())
                .isEqualTo(
                    search.search(text.toCharArray(), text.length(), s -> {}, Steps.IGNORED)));
  }

  @Property(tries = 200, seed = "3")
  void whatIsMarkedAsKnownIsEqual(
      @ForAll("patterns") List<String> patterns, @ForAll("texts") String text) {
    for (Algorithm algorithm : CLASSIC) {
      Recorder recorded = Trace.of(algorithm, patterns, text).recorded;
      for (Step step : recorded.steps) {
        Step.Alignment at = step.alignment();
        if (at.known() > 0) {
          int[] pattern = recorded.problem.patterns.get(at.pattern());
          int[] upper = step.phase() == Step.Phase.SEARCH ? recorded.problem.text : pattern;
          assertThat(Arrays.copyOfRange(upper, at.shift(), at.shift() + at.known()))
              .isEqualTo(Arrays.copyOf(pattern, at.known()));
        }
      }
    }
  }

  @Property(tries = 100, seed = "4")
  void withoutAModulusOnlyEqualNumbersCollide(
      @ForAll("patterns") List<String> patterns,
      @ForAll("texts") String text,
      @ForAll @LongRange(min = 3) long base) {
    Trace trace =
        Trace.of(Algorithm.RABIN_KARP, patterns, text, new Hashing(base, List.of(), "ab😀"));
    assertThat(trace.spuriousHits()).isZero();
    assertThat(trace.matches()).containsExactlyInAnyOrderElementsOf(occurrences(patterns, text));
  }

  private static List<Match> occurrences(List<String> patterns, String text) {
    List<Match> matches = new ArrayList<>();
    for (int id = 0; id < patterns.size(); id++) {
      String pattern = patterns.get(id);
      for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
        matches.add(
            new Match(
                id, text.codePointCount(0, at), text.codePointCount(0, at + pattern.length())));
      }
    }
    return matches;
  }
}
