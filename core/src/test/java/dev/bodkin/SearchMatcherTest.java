package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.List;
import org.junit.jupiter.api.Test;

class SearchMatcherTest {
  @Test
  void whatIsBeforeAnIndexStillCounts() {
    SearchMatcher<CharSequence> matcher =
        TextSearcher.builder().add("cat").wholeWords().build().matcher("scat cat");
    assertThat(matcher.findAt(1)).isFalse();
    assertThat(matcher.find(1)).isTrue();
    assertThat(matcher.start()).isEqualTo(5);
    assertThat(matcher.reset("scat", 1, 4).find()).isTrue();
  }

  @Test
  void thereIsNoMatchToAskAboutUnlessOneWasFound() {
    SearchMatcher<CharSequence> matcher = TextSearcher.of("a").matcher("a");
    assertThatIllegalStateException().isThrownBy(matcher::start);
    assertThat(matcher.find()).isTrue();
    assertThatIllegalStateException().isThrownBy(matcher.reset()::pattern);
    assertThat(matcher.find(1)).isFalse();
    assertThatIllegalStateException().isThrownBy(matcher::end);
    assertThatIndexOutOfBoundsException().isThrownBy(() -> matcher.find(2));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> matcher.findAt(-1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> matcher.reset("a", 0, 2));
  }

  @Test
  void anEmptySetMatchesNowhere() {
    SearchMatcher<CharSequence> matcher = TextSearcher.of().matcher("text");
    assertThat(List.of(matcher.find(), matcher.findAt(0), matcher.findLast())).containsOnly(false);
  }

  @Test
  void theLastMatchMayBeFarFromTheEnd() {
    SearchMatcher<CharSequence> matcher =
        TextSearcher.of("ab").matcher("ab ab" + ".".repeat(100_000));
    assertThat(matcher.findLast()).isTrue();
    assertThat(matcher.toMatch()).isEqualTo(new Match(0, 3, 5));
  }

  @Test
  void aMatcherThatHasGrownAllocatesNothing() {
    // Q-grams serve these patterns: vector code allocates until it is compiled.
    SearchCase query = new SearchCase(List.of("needle", "иголка"), MatchKind.ALL, true, true);
    for (String text :
        List.of("a needle", ("needle" + " ".repeat(3000)).repeat(9), "Иголка ".repeat(900))) {
      if (!"on".equals(System.getProperty("bodkin.vectors"))) { // it also narrows chars
        assertNoAllocation(Setup.ALL.get(3).text(query).matcher(text), text);
      }
      assertNoAllocation(Setup.ALL.get(3).bytes(query).matcher(new byte[0]), text.getBytes(UTF_8));
    }
  }

  private static <T> void assertNoAllocation(SearchMatcher<T> matcher, T input) {
    int[] found = {0};
    Runnable searches =
        () -> {
          for (matcher.reset(input); matcher.find(); ) {
            found[0]++;
          }
          found[0] +=
              matcher.findLast() && matcher.findAt(matcher.start()) && matcher.find(1) ? 1 : 0;
        };
    long least = Long.MAX_VALUE;
    // The searcher itself may build a table now and then.
    for (int round = 0; round < 20; round++) {
      least = Math.min(least, Allocation.of(searches));
    }
    assertThat(least).isZero();
    assertThat(found[0]).isPositive();
  }
}
