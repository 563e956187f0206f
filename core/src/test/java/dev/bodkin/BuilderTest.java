package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class BuilderTest {
  @Test
  void callsWorkInAnyOrder() {
    List<UnaryOperator<ByteSearcher.Builder>> calls =
        new ArrayList<>(
            List.of(
                b -> b.addAll(List.of("é", "é b", "b")),
                ByteSearcher.Builder::ignoreCase,
                ByteSearcher.Builder::ignoreAsciiCase,
                ByteSearcher.Builder::wholeWords,
                b -> b.matchKind(MatchKind.LEFTMOST_LONGEST),
                b -> b.rollingHash(RollingHash.of(10, 13)),
                b -> b.algorithm(Algorithm.Z)));
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      Collections.shuffle(calls, random);
      ByteSearcher.Builder builder = ByteSearcher.builder();
      calls.forEach(call -> call.apply(builder));
      assertThat(builder.build().findAll("É B bb".getBytes(UTF_8)))
          .containsExactly(new Match(1, 0, 4));
      assertThat(builder.build().engineInfo().engine()).isEqualTo("Z algorithm");
    }
  }

  @Test
  void aHashAloneSelectsRabinKarp() {
    TextSearcher searcher =
        TextSearcher.builder().add("a").rollingHash(RollingHash.of(256, 101)).build();
    assertThat(searcher.engineInfo().engine()).isEqualTo("Rabin-Karp");
  }

  @Test
  void aBadPatternIsRefusedWithItsId() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextSearcher.of("a", ""))
        .withMessage("pattern 1 is empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByteSearcher.of(new byte[0]))
        .withMessage("pattern 0 is empty");
    assertThatNullPointerException()
        .isThrownBy(() -> TextSearcher.of("a", "b", null))
        .withMessage("pattern 2 is null");
    assertThatNullPointerException()
        .isThrownBy(() -> ByteSearcher.of(new byte[1], null))
        .withMessage("pattern 1 is null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByteSearcher.builder().add("\ud83d"))
        .withMessageContaining("pattern 0 has a lone surrogate");
  }

  @Test
  void aSetPastTheLimitsIsRefusedBeforeItIsRead() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TextSearcher.builder().addAll(Collections.nCopies(50_000_001, "a")))
        .withMessage("too many patterns: 50,000,001, and the limit is 50,000,000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByteSearcher.of(new byte[(64 << 20) + 1]))
        .withMessage("pattern 0 is too long: 67,108,865, and the limit is 67,108,864");
  }

  @Test
  void aSearcherIsNotChangedByItsBuilderOrItsArrays() {
    byte[] pattern = {1, 2};
    ByteSearcher.Builder builder = ByteSearcher.builder().add(pattern);
    ByteSearcher first = builder.build();
    pattern[0] = 9;
    first.pattern(0)[0] = 9;
    assertThat(builder.add(pattern).build().count(new byte[] {1, 2, 9, 2})).isEqualTo(2);
    assertThat(first.findAll(new byte[] {1, 2, 9, 2})).containsExactly(new Match(0, 0, 2));
    assertThat(first.patternCount()).isOne();
  }

  @Test
  void wordCharactersCanBeReplaced() {
    TextSearcher searcher =
        TextSearcher.builder().add("b").wholeWords(c -> c == '-' || c == 0x10FFFF).build();
    assertThat(searcher.findAll("abc -b b\udbff\udfff")).containsExactly(new Match(0, 1, 2));
  }

  @Test
  void asciiFoldingLeavesOtherBytesAlone() {
    ByteSearcher searcher = ByteSearcher.builder().add("ké").ignoreAsciiCase().build();
    assertThat(searcher.findAll("Ké KÉ \u212aé".getBytes(UTF_8)))
        .containsExactly(new Match(0, 0, 3));
  }

  @Test
  void foldedUtf8MatchesNeverSplitACharacter() {
    byte[] text = {(byte) 0xC3, (byte) 0x89, (byte) 0x89, (byte) 0xC3};
    ByteSearcher.Builder halves =
        ByteSearcher.builder().add(new byte[] {(byte) 0xC3}).add(new byte[] {(byte) 0x89});
    assertThat(halves.build().count(text)).isEqualTo(4);
    assertThat(halves.ignoreCase().build().findAll(text))
        .containsExactly(new Match(1, 2, 3), new Match(0, 3, 4));
  }
}
