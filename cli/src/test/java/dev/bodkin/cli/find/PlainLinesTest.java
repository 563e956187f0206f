package dev.bodkin.cli.find;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.cli.Run;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lines without context or marks are printed a chunk at a time, but for the odd ones. */
class PlainLinesTest {
  private static final String PAST_THE_HEAD = "no\n".repeat(20_000);

  @Test
  void aStrayByteAmongPlainLinesIsRepairedInItsPlace() {
    Run run = find("hit\r\nno\ncaf\u00e9 hit\n\u00e9 hit\nhit \u00c3\u00a9\nhit", "-n");
    assertThat(run.out()).isEqualTo("1:hit\n3:café hit\n4:é hit\n5:hit é\n6:hit\n");
    assertThat(run.err()).contains("Windows-1252").hasLineCount(1);
  }

  @Test
  void aLateNulEndsTheListingAtItsLine() {
    Run run = find(PAST_THE_HEAD + "hit\nno\0\nhit\nhit\0\nhit\n", "-n");
    assertThat(run.out()).isEqualTo("20001:hit\n20003:hit\n");
    assertThat(run.err()).contains("binary file matches");
  }

  @Test
  void anyTextIsPrintedAsItIsLineByLine() {
    List<String> pieces =
        List.of("hit", "hit", " no", "\n", "\n", "\r\n", "\u00e9", "\u00c3\u00a9", "\u00c3", "\0");
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder(PAST_THE_HEAD);
      for (int i = random.nextInt(40); i > 0; i--) {
        text.append(pieces.get(random.nextInt(pieces.size() - round % 2)));
      }
      for (String flags : List.of("-h", "-nH", "-an", "-zn", "-nm2", "-nv", "--encoding=none")) {
        Run listed = find(text.toString(), flags);
        // Groups are made line by line, and these change nothing else.
        Run byLine = find(text.toString(), flags, "-C0", "--no-group-separator");
        assertThat(listed.bytes()).as("%s, round %d", flags, round).isEqualTo(byLine.bytes());
        assertThat(listed.err()).isEqualTo(byLine.err());
      }
    }
  }

  private static Run find(String bytes, String... flags) {
    return Run.withInput(
        bytes.getBytes(ISO_8859_1),
        Stream.concat(Stream.of("find", "hit"), Stream.of(flags)).toArray());
  }
}
