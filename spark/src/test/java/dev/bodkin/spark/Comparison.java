package dev.bodkin.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.ByteSearcher;
import dev.bodkin.Match;
import dev.bodkin.MatchKind;
import dev.bodkin.TextSearcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Seeded lines and patterns, on which all the functions must give what core gives. */
final class Comparison {
  /** One to four bytes each, and a Kelvin sign, which folds to a shorter letter. */
  private static final List<String> LETTERS =
      List.of("a", "a", "A", "b", "k", "\u212A", "é", "É", "語", "😀", " ", " ");

  static final List<String> PATTERNS = strings(1, 40, 1, 3);
  private static final List<String> LINES = lines();

  private Comparison() {}

  /** The lines come from an RDD: the driver itself would evaluate a query of a local list. */
  static Dataset<Row> lines(SparkSession spark) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return spark.createDataset(context.parallelize(LINES, 8).rdd(), Encoders.STRING()).toDF("line");
  }

  static void check(Dataset<Row> lines, Column patterns, SearchOption... options) {
    List<Column> columns = new ArrayList<>(List.of(col("line")));
    for (Column column : List.of(col("line"), col("line").cast("binary"))) {
      columns.add(Bodkin.contains(column, patterns, options));
      columns.add(Bodkin.count(column, patterns, options));
      columns.add(Bodkin.find(column, patterns, options));
      columns.add(Bodkin.replace(column, patterns, lit("<ß>"), options).cast("string"));
      columns.add(Bodkin.redact(column, patterns, lit("<ß>"), options).cast("string"));
    }
    List<Row> rows = lines.select(columns.toArray(Column[]::new)).collectAsList();

    assertThat(rows).hasSameSizeAs(LINES);
    Core core = Core.of(List.of(options));
    for (Row row : rows) {
      List<Object> actual = new ArrayList<>();
      for (int i = 1; i < row.length(); i++) {
        boolean matches = i % 5 == 3 && !row.isNullAt(i);
        actual.add(matches ? row.getList(i).toString() : row.get(i));
      }
      String line = row.getString(0);
      assertThat(actual).as("%s in '%s'", List.of(options), line).isEqualTo(core.results(line));
    }
  }

  private record Core(TextSearcher text, ByteSearcher bytes) {
    static Core of(List<SearchOption> options) {
      TextSearcher.Builder text = TextSearcher.builder().addAll(PATTERNS);
      ByteSearcher.Builder bytes = ByteSearcher.builder().addAll(PATTERNS);
      for (SearchOption option : options) {
        if (option == SearchOption.IGNORE_CASE) {
          text.ignoreCase();
          bytes.ignoreCase();
        } else if (option == SearchOption.WHOLE_WORDS) {
          text.wholeWords();
          bytes.wholeWords();
        } else {
          text.matchKind(MatchKind.valueOf(option.name()));
          bytes.matchKind(MatchKind.valueOf(option.name()));
        }
      }
      return new Core(text.build(), bytes.build());
    }

    List<Object> results(String line) {
      if (line == null) {
        return Arrays.asList(new Object[10]);
      }
      byte[] raw = line.getBytes(UTF_8);
      return List.of(
          text.contains(line),
          text.count(line),
          show(text.stream(line).map(match -> inCodePoints(line, match))),
          text.replace(line, match -> "<ß>"),
          text.redact(line, "<ß>"),
          bytes.contains(raw),
          bytes.count(raw),
          show(bytes.stream(raw)),
          new String(bytes.replace(raw, match -> "<ß>".getBytes(UTF_8)), UTF_8),
          new String(bytes.redact(raw, "<ß>".getBytes(UTF_8)), UTF_8));
    }
  }

  private static Match inCodePoints(String line, Match match) {
    return new Match(
        match.pattern(),
        line.codePointCount(0, (int) match.start()),
        line.codePointCount(0, (int) match.end()));
  }

  private static String show(Stream<Match> matches) {
    return matches
        .map(m -> "[%s,%d,%d]".formatted(PATTERNS.get(m.pattern()), m.start(), m.end()))
        .toList()
        .toString();
  }

  private static List<String> lines() {
    List<String> lines = new ArrayList<>(strings(2, 200, 0, 30));
    lines.addAll(strings(3, 1, 20_000, 20_000));
    lines.add(null);
    return lines;
  }

  private static List<String> strings(int seed, int count, int shortest, int longest) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(shortest, longest + 1), 0, LETTERS.size())
                    .mapToObj(LETTERS::get)
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }
}
