package dev.bodkin.benchmarks.spark;

import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.octet_length;
import static org.apache.spark.sql.functions.sum;

import dev.bodkin.benchmarks.spark.Trial.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Counts the lines that hold a keyword, in every way, and fails unless the counts agree.
 *
 * <p>Keywords are drawn with fixed seeds from the words of six letters or more. Spark runs one task
 * at a time unless a section says otherwise; its compiler and collector may use other cores.
 */
public final class SparkBenchmark {
  private static final int MIN_LINES = 5_000_000;
  private static final int TASKS = 8;
  private static final int ROUNDS = 3;
  private static final int SHORT_ROUNDS = 5;

  /** The slow peers read one line in so many. */
  private static final int SHARE = 100;

  private final Path text;
  private final List<String> words;
  private final Path work;
  private final Pattern sections;

  private SparkBenchmark(String[] args) throws IOException {
    text = Path.of(args[0]);
    words =
        Files.readAllLines(Path.of(args[1])).stream()
            .filter(Pattern.compile("[a-z]{6,}").asMatchPredicate())
            .toList();
    work = Path.of(args[2]);
    sections = Pattern.compile(args[3]);
  }

  /** Takes the text, the word list, a scratch folder, and a regex for the sections to run. */
  public static void main(String[] args) throws IOException, TimeoutException {
    new SparkBenchmark(args).run();
  }

  private void run() throws IOException, TimeoutException {
    try (SparkSession spark = start(1)) {
      Input all = prepare(spark);
      // Reading Parquet costs as much as a search, so some races are also run from Spark's cache.
      Dataset<Row> cache = spark.read().text(text.toString()).cache();
      Input cached = new Input("Cached", cache, all.count(), all.bytes());
      if (begin("One keyword")) {
        oneKeyword(all, keywords(3));
        oneKeyword(cached, keywords(3));
      }
      if (begin("1,000 keywords")) {
        againstTrie(spark, cached, keywords(1_000));
        slowPeers(spark, againstTrie(spark, all, keywords(1_000)));
      }
      if (begin("100,000 keywords")) {
        againstTrie(spark, all, keywords(100_000));
      }
    }
    if (begin("Cores and formats")) {
      List<Trial> one = scaling(1);
      List<Trial> two = scaling(2);
      for (int i = 0; i < one.size(); i++) {
        two.get(i).requireSameCountAs(one.get(i));
        one.get(i).print(one.get(i));
        two.get(i).print(one.get(i));
      }
    }
  }

  private Input prepare(SparkSession spark) throws IOException {
    Dataset<Row> lines = spark.read().text(text.toString());
    lines.write().parquet(work.resolve("all").toString());
    lines
        .filter(monotonically_increasing_id().mod(SHARE).equalTo(0))
        .coalesce(1)
        .write()
        .parquet(work.resolve("share").toString());
    lines.limit(1).write().parquet(work.resolve("line").toString());
    Input all = parquet(spark, "all", "Parquet");
    if (all.count() < MIN_LINES) {
      throw new IllegalStateException(text + " has only " + all.count() + " lines");
    }
    try (Stream<Path> files = Files.list(work.resolve("all"))) {
      System.out.printf(
          Locale.ROOT,
          "Spark %s, JDK %s. %,d lines: %,d bytes as text, %,d as Parquet with Snappy.%n",
          spark.version(),
          Runtime.version(),
          all.count(),
          all.bytes(),
          files.mapToLong(file -> file.toFile().length()).sum());
    }
    return all;
  }

  /** Three draws, since the speed of both depends on the keyword's letters. */
  private static void oneKeyword(Input all, List<String> keywords) throws TimeoutException {
    for (String keyword : keywords) {
      Trial bodkin = new Trial("Bodkin, `" + keyword + "`", all, Filters.bodkin(List.of(keyword)));
      Trial builtIn = new Trial("`contains`", all, Filters.contains(List.of(keyword)));
      Trial.race(SHORT_ROUNDS, bodkin, builtIn);
      builtIn.requireSameCountAs(bodkin);
      bodkin.print(bodkin);
      builtIn.print(bodkin);
    }
  }

  private static Trial againstTrie(SparkSession spark, Input all, List<String> keywords)
      throws TimeoutException {
    Trial bodkin = new Trial("Bodkin", all, Filters.bodkinBroadcast(spark, keywords));
    Trial trie = new Trial("UDF around the hankcs trie", all, Filters.hankcs(spark, keywords));
    Trial reading = new Trial("Reading alone", all, octet_length(Filters.LINE).gt(0));
    Trial.race(ROUNDS, bodkin, trie, reading);
    trie.requireSameCountAs(bodkin);
    Stream.of(bodkin, trie, reading).forEach(trial -> trial.print(bodkin));
    return bodkin;
  }

  private void slowPeers(SparkSession spark, Trial bodkin) throws TimeoutException {
    List<String> keywords = keywords(1_000);
    Trial check = new Trial("Bodkin", parquet(spark, "share", "Share"), Filters.bodkin(keywords));
    Trial.race(0, check);
    Trial rlike = onShare(spark, "`rlike`", Filters.rlike(keywords));
    // As a whole stage the chain does not compile, and Spark logs an error and falls back to this.
    SparkSession split = spark.newSession();
    split.conf().set("spark.sql.codegen.wholeStage", false);
    // Pushed down, each term of the chain would read the dictionary of the column anew.
    split.conf().set("spark.sql.parquet.filterPushdown", false);
    Trial chain = onShare(split, "Chained `contains`", Filters.contains(keywords));
    for (Trial trial : List.of(rlike, chain)) {
      trial.requireSameCountAs(check);
      trial.print(bodkin);
    }
    System.out.println(
        "\nOn the share, counts are checked against Bodkin's on the same lines, and the last three"
            + " columns leave out what the same query takes on one line.");
  }

  /** What a query costs to start would weigh far more on the share than on all the lines. */
  private Trial onShare(SparkSession spark, String name, Column filter) throws TimeoutException {
    Input share = parquet(spark, "share", "Parquet, every " + SHARE + "th line");
    Trial trial = new Trial(name, share, filter);
    Trial start = new Trial(name, parquet(spark, "line", "One line"), filter);
    Trial.race(1, trial, start);
    trial.discount(start);
    return trial;
  }

  private List<Trial> scaling(int cores) throws IOException, TimeoutException {
    try (SparkSession spark = start(cores)) {
      Input parquet = parquet(spark, "all", "Parquet");
      Input plain =
          new Input("Text", spark.read().text(text.toString()), parquet.count(), parquet.bytes());
      List<Trial> trials = new ArrayList<>();
      for (int count : List.of(1_000, 100_000)) {
        String name = String.format(Locale.ROOT, "Bodkin, %,d keywords, `local[%d]`", count, cores);
        Column filter = Filters.bodkinBroadcast(spark, keywords(count));
        Trial onParquet = new Trial(name, parquet, filter);
        Trial onText = new Trial(name, plain, filter);
        Trial.race(ROUNDS, onParquet, onText);
        onText.requireSameCountAs(onParquet);
        trials.addAll(List.of(onParquet, onText));
      }
      return trials;
    }
  }

  private Input parquet(SparkSession spark, String folder, String name) {
    Dataset<Row> lines = spark.read().parquet(work.resolve(folder).toString());
    Row size = lines.agg(count(lit(1)), sum(octet_length(Filters.LINE).plus(1))).head();
    return new Input(name, lines, size.getLong(0), size.getLong(1));
  }

  private List<String> keywords(int count) {
    List<String> shuffled = new ArrayList<>(words);
    Collections.shuffle(shuffled, new Random(count));
    return List.copyOf(shuffled.subList(0, count));
  }

  private boolean begin(String title) {
    boolean chosen = sections.matcher(title).find();
    if (chosen) {
      System.out.printf("%n### %s%n%n%s%n", title, Trial.HEADER);
    }
    return chosen;
  }

  private SparkSession start(int cores) throws IOException {
    return SparkSession.builder()
        .master("local[" + cores + "]")
        // Equal tasks, so that two cores finish together.
        .config("spark.sql.files.maxPartitionBytes", Files.size(text) / TASKS + 1)
        // Adaptive execution would plan again inside the timed part.
        .config("spark.sql.adaptive.enabled", false)
        .getOrCreate();
  }
}
