package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import dev.bodkin.plan.EngineOverrides;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the table of cases through every setup and form of input. */
class MatchTableTest {
  record Case(
      String why,
      List<String> patterns,
      String text,
      MatchKind kind,
      boolean ignoreCase,
      boolean wholeWords,
      List<List<Integer>> matches) {
    SearchCase query() {
      return new SearchCase(patterns, kind, ignoreCase, wholeWords);
    }

    List<Match> expected() {
      return matches.stream().map(m -> new Match(m.get(0), m.get(1), m.get(2))).toList();
    }

    @Override
    public String toString() {
      return why;
    }
  }

  static List<Case> cases() throws IOException {
    try (InputStream in = MatchTableTest.class.getResourceAsStream("matches.jsonl")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> new Gson().fromJson(line, Case.class))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theOracleAgreesWithTheTable(Case row) {
    assertEquals(row.expected(), Oracle.matches(row.query(), row.text()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everySplitOfAStreamGivesTheSameMatches(Case row) throws IOException {
    byte[] bytes = Forms.encode(row.text());
    List<Match> inBytes = Forms.inBytes(row.expected(), row.text());
    String replaced = Oracle.replaced(row.query(), row.text());
    for (Setup setup : Setup.ALL) {
      TextSearcher text = setup.text(row.query());
      ByteSearcher raw = setup.bytes(row.query());
      for (int split = 0; split <= bytes.length; split++) {
        String why = setup + ", split " + split;
        Forms.check(text, row.text(), row.expected(), split + 1, why);
        Forms.check(raw, bytes, inBytes, split + 1, why);
        Forms.checkReplace(text, row.text(), replaced, split + 1, why);
        Forms.checkReplace(raw, bytes, Forms.encode(replaced), split + 1, why);
        assertEquals(
            row.expected(),
            Forms.pushed(text, row.text(), Math.min(split, row.text().length())),
            why);
        assertEquals(inBytes, Forms.pushed(raw, bytes, split), why);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void paddingAcrossVectorsAndBlocksMovesTheMatchesAndNothingElse(Case row) {
    List<Match> inBytes = Forms.inBytes(row.expected(), row.text());
    int seam = EngineOverrides.DEFAULT.blockStarts();
    for (Setup setup : Setup.ALL) {
      TextSearcher text = setup.text(row.query());
      ByteSearcher raw = setup.bytes(row.query());
      // Only the setups with full-size blocks have a seam that small padding does not reach.
      int last = setup.overrides().blockStarts() == seam ? seam + 1 : 260;
      for (int before = 0; before <= last; before = before == 260 ? seam - 20 : before + 1) {
        String padded = "~".repeat(before) + row.text() + "~".repeat(before * 7 % 261);
        String why = setup + ", padding " + before;
        byte[] roomy = Forms.encode("~".repeat(before % 150) + row.text() + "~".repeat(16));
        assertEquals(inBytes.size(), raw.count(roomy, 0, roomy.length - 16), why);
        assertEquals(Forms.shifted(row.expected(), before), text.findAll(padded), why);
        assertEquals(
            Forms.shifted(inBytes, before),
            raw.findAll(
                padded.contains("\ud83d") || padded.contains("\ude00")
                    ? Forms.encode(padded)
                    : padded.getBytes(UTF_8)),
            why);
      }
    }
  }
}
