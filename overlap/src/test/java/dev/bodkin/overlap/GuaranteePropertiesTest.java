package dev.bodkin.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Against naive search. Every word is one letter and a space, so offsets are easy to check. */
class GuaranteePropertiesTest {
  @Property(tries = 1500, seed = "1")
  void everySharedRunLiesInPassagesInBothDocuments(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 24) int minWords,
      @ForAll @IntRange(min = 1, max = 26) int letters,
      @ForAll boolean exact) {
    Random random = new Random(seed);
    String a = text(random, letters, minWords + random.nextInt(700));
    StringBuilder spliced = new StringBuilder(text(random, letters, minWords));
    for (int i = random.nextInt(5); i > 0; i--) {
      int length = Math.min(a.length() / 2, minWords - 1 + random.nextInt(3));
      int from = random.nextInt(a.length() / 2 - length + 1);
      spliced.append(a, 2 * from, 2 * (from + length));
      spliced.append(text(random, letters, random.nextInt(200)));
    }
    String b = spliced.toString();
    OverlapFinder.Builder builder = OverlapFinder.builder().minWords(minWords);
    List<Pair> pairs =
        (exact ? builder.exact() : builder)
            .build()
            .compare(List.of(Document.of("a", a), Document.of("b", b)))
            .pairs();
    List<Passage> passages = pairs.isEmpty() ? List.of() : pairs.get(0).passages();

    BitSet inA = sharedWords(a, b, minWords);
    BitSet inB = sharedWords(b, a, minWords);
    if (exact) {
      assertThat(covered(passages, Passage::a)).isEqualTo(inA);
      assertThat(covered(passages, Passage::b)).isEqualTo(inB);
      for (Passage passage : passages) {
        assertThat(a.substring(passage.a().start(), passage.a().end()))
            .isEqualTo(b.substring(passage.b().start(), passage.b().end()))
            .hasSize(2 * passage.words() - 1);
      }
    } else {
      inA.andNot(covered(passages, Passage::a));
      inB.andNot(covered(passages, Passage::b));
      assertThat(inA.stream()).isEmpty();
      assertThat(inB.stream()).isEmpty();
    }
    assertThat(passages).allMatch(passage -> passage.words() >= minWords);
  }

  private static String text(Random random, int letters, int words) {
    StringBuilder text = new StringBuilder();
    random.ints(words, 'a', 'a' + letters).forEach(c -> text.append((char) c).append(' '));
    return text.toString();
  }

  private static BitSet sharedWords(String text, String other, int run) {
    BitSet shared = new BitSet();
    for (int word = 0; word + run <= text.length() / 2; word++) {
      if (other.contains(text.substring(2 * word, 2 * (word + run)))) {
        shared.set(word, word + run);
      }
    }
    return shared;
  }

  private static BitSet covered(List<Passage> passages, Function<Passage, Span> side) {
    BitSet words = new BitSet();
    passages.stream().map(side).forEach(span -> words.set(span.start() / 2, span.end() / 2 + 1));
    return words;
  }
}
