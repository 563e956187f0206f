package dev.bodkin.benchmarks;

import static dev.bodkin.benchmarks.Contestant.AHOCORASICK;
import static dev.bodkin.benchmarks.Contestant.AUTOMATON;
import static dev.bodkin.benchmarks.Contestant.BYTES;
import static dev.bodkin.benchmarks.Contestant.BYTES_FOLDED;
import static dev.bodkin.benchmarks.Contestant.CONTAINS;
import static dev.bodkin.benchmarks.Contestant.HANKCS;
import static dev.bodkin.benchmarks.Contestant.HANKCS_CONTAINS;
import static dev.bodkin.benchmarks.Contestant.HYPERSCAN;
import static dev.bodkin.benchmarks.Contestant.INDEX_OF;
import static dev.bodkin.benchmarks.Contestant.INDEX_OF_CONTAINS;
import static dev.bodkin.benchmarks.Contestant.INDEX_OF_PIECES;
import static dev.bodkin.benchmarks.Contestant.PIECES;
import static dev.bodkin.benchmarks.Contestant.REGEX;
import static dev.bodkin.benchmarks.Contestant.ROKLENARCIC;
import static dev.bodkin.benchmarks.Contestant.SAFERE;
import static dev.bodkin.benchmarks.Contestant.STRING;
import static dev.bodkin.benchmarks.Contestant.STRING_FOLDED;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A table of the manual: its rows, its contestants and the ratios between them. */
record Suite(String name, List<Row> rows, List<Contestant> contestants, List<Ratio> ratios) {
  private static final List<Corpus> CORPORA =
      List.of(Corpus.ENGLISH, Corpus.RUSSIAN, Corpus.CHINESE, Corpus.DNA, Corpus.SOURCE);

  /** A job, made when it is first needed. Rows of one group are summed up together. */
  record Row(String group, String label, Supplier<Job> job) {}

  /** The speed of one contestant over that of the fastest of some others. */
  record Ratio(String title, Contestant ours, List<Contestant> others) {
    Ratio(String title, Contestant ours, Contestant other) {
      this(title, ours, List.of(other));
    }
  }

  static List<Suite> all() {
    return List.of(
        onePattern(),
        shortStrings(),
        worstCases(),
        sets(),
        ignoreCase(),
        contains(),
        besideHyperscan(),
        cliffs());
  }

  static Suite named(String name) {
    return all().stream()
        .filter(suite -> suite.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no suite " + name));
  }

  private static Suite onePattern() {
    List<Row> rows = new ArrayList<>();
    for (Corpus corpus : CORPORA) {
      for (int length : new int[] {2, 4, 8, 16, 64, 256}) {
        rows.add(
            row(
                corpus,
                length + " chars, rare",
                () -> List.of(Patterns.byFrequency(corpus, length).get(0))));
        rows.add(
            row(
                corpus,
                length + " chars, common",
                () -> last(Patterns.byFrequency(corpus, length))));
      }
    }
    return new Suite(
        "one",
        rows,
        List.of(STRING, INDEX_OF, PIECES, INDEX_OF_PIECES, BYTES, HYPERSCAN),
        List.of(
            new Ratio("`String` / `indexOf`", STRING, INDEX_OF),
            new Ratio("64 KiB / `indexOf`", PIECES, INDEX_OF_PIECES),
            new Ratio("`byte[]` / Hyperscan", BYTES, HYPERSCAN)));
  }

  private static Suite shortStrings() {
    List<Row> rows = new ArrayList<>();
    for (Corpus corpus : List.of(Corpus.ENGLISH, Corpus.RUSSIAN)) {
      for (int size : new int[] {16, 64, 256}) {
        for (int length : new int[] {2, 8}) {
          Supplier<Job> job =
              () ->
                  new Job(
                      last(Patterns.byFrequency(corpus, length)),
                      corpus.text().prefix(200_000),
                      size);
          rows.add(new Row(corpus.toString(), length + " in " + size + " chars", job));
        }
      }
    }
    return new Suite(
        "short",
        rows,
        List.of(CONTAINS, INDEX_OF_CONTAINS),
        List.of(new Ratio("Bodkin / `indexOf`", CONTAINS, INDEX_OF_CONTAINS)));
  }

  private static Suite worstCases() {
    List<Row> rows = new ArrayList<>();
    for (int length : new int[] {100, 1000, 10_000}) {
      String run = "a".repeat(length / 2);
      String periodic = "ab".repeat(length / 4);
      rows.add(hostile("A run of one letter", length, run + run, "a"));
      rows.add(hostile("Near miss at the start", length, "b" + run + run, "a"));
      rows.add(hostile("Near miss in the middle", length, run + "b" + run, "a"));
      rows.add(hostile("Near miss at the end", length, run + run + "b", "a"));
      rows.add(hostile("Periodic, matching", length, periodic + periodic, "ab"));
      rows.add(hostile("Periodic, near miss", length, periodic + periodic + "ba", "ab"));
    }
    rows.sort((a, b) -> a.group().compareTo(b.group()));
    return new Suite("worst", rows, List.of(STRING, BYTES, INDEX_OF), List.of());
  }

  private static Row hostile(String name, int length, String pattern, String period) {
    return new Row(
        name,
        number(length) + " chars",
        () -> new Job(List.of(pattern), new Text(period.repeat(4_000_000 / period.length()))));
  }

  private static Suite sets() {
    List<Row> rows = typical(Corpus.ENGLISH, 8, 64, 1000, 10_000, 100_000);
    rows.add(row(Corpus.ENGLISH, "64, 8 of them short", () -> Patterns.withShortWords(64, 8)));
    rows.add(
        row(Corpus.ENGLISH, "1,000, 50 of them short", () -> Patterns.withShortWords(1000, 50)));
    for (Corpus corpus : List.of(Corpus.RUSSIAN, Corpus.CHINESE, Corpus.DNA)) {
      rows.addAll(typical(corpus, 64, 1000));
    }
    List<Contestant> peers = List.of(HANKCS, AHOCORASICK, ROKLENARCIC, SAFERE, REGEX);
    List<Contestant> contestants = new ArrayList<>(List.of(STRING, BYTES));
    contestants.addAll(peers);
    return new Suite(
        "sets",
        rows,
        contestants,
        List.of(
            new Ratio("`String` / hankcs", STRING, HANKCS),
            new Ratio("`String` / best peer", STRING, peers)));
  }

  private static Suite ignoreCase() {
    List<Row> rows = typical(Corpus.ENGLISH, 1, 8, 64, 1000, 10_000, 100_000);
    rows.addAll(typical(Corpus.RUSSIAN, 8, 1000));
    return new Suite(
        "case",
        rows,
        List.of(STRING, STRING_FOLDED, BYTES, BYTES_FOLDED),
        List.of(
            new Ratio("`String` ratio", STRING_FOLDED, STRING),
            new Ratio("`byte[]` ratio", BYTES_FOLDED, BYTES)));
  }

  private static Suite contains() {
    Supplier<Job> job =
        () ->
            new Job(
                Patterns.typical(Corpus.ENGLISH, 1000),
                Corpus.ENGLISH.text().prefix(4_000_000),
                100);
    return new Suite(
        "contains",
        List.of(new Row("English", "1,000 in 100 chars", job)),
        List.of(CONTAINS, HANKCS_CONTAINS),
        List.of(new Ratio("Bodkin / hankcs", CONTAINS, HANKCS_CONTAINS)));
  }

  private static Suite besideHyperscan() {
    List<Row> rows = typical(Corpus.ENGLISH, 1, 8, 64, 1000, 10_000, 100_000);
    for (Corpus corpus : CORPORA.subList(1, CORPORA.size())) {
      rows.addAll(typical(corpus, 1, 8, 64, 1000, 10_000));
    }
    return withEngines("native", rows);
  }

  /** Where a planner's thresholds, one short pattern or dense matches could make a cliff. */
  private static Suite cliffs() {
    List<Row> rows = typical(Corpus.ENGLISH, 2, 24, 128, 256, 512, 3000, 30_000);
    rows.add(row(Corpus.ENGLISH, "64, one of them short", () -> Patterns.withShortWords(64, 1)));
    rows.add(
        row(Corpus.ENGLISH, "1,000, one of them short", () -> Patterns.withShortWords(1000, 1)));
    rows.add(row(Corpus.ENGLISH, "the 100 commonest", () -> Patterns.commonest(100)));
    return withEngines("cliffs", rows);
  }

  private static Suite withEngines(String name, List<Row> rows) {
    return new Suite(
        name,
        rows,
        List.of(
            Contestant.MEMORY, HYPERSCAN, BYTES, Contestant.KERNEL, Contestant.Q_GRAMS, AUTOMATON),
        List.of(
            new Ratio("Bodkin / Hyperscan", BYTES, HYPERSCAN),
            new Ratio(
                "Bodkin / its best engine",
                BYTES,
                List.of(Contestant.KERNEL, Contestant.Q_GRAMS, AUTOMATON))));
  }

  private static List<Row> typical(Corpus corpus, int... counts) {
    List<Row> rows = new ArrayList<>();
    for (int count : counts) {
      rows.add(row(corpus, number(count), () -> Patterns.typical(corpus, count)));
    }
    return rows;
  }

  private static Row row(Corpus corpus, String label, Supplier<List<String>> patterns) {
    return new Row(corpus.toString(), label, () -> new Job(patterns.get(), corpus.text()));
  }

  private static List<String> last(List<String> patterns) {
    return List.of(patterns.get(patterns.size() - 1));
  }

  private static String number(int value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
