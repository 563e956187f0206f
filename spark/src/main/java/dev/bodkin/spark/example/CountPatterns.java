package dev.bodkin.spark.example;

import static org.apache.spark.sql.functions.call_function;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.lit;

import dev.bodkin.spark.Bodkin;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Counts how often each pattern of a file occurs in text or Parquet, and writes the counts as CSV.
 * This is the jar's main class. It sets no master, so it runs wherever it is submitted.
 */
public final class CountPatterns {
  private static final String USAGE =
      """
      Usage: CountPatterns [--column NAME] [--options LIST] PATTERNS INPUT OUTPUT

        PATTERNS        a file with a pattern on each line
        INPUT           a file, folder or glob of UTF-8 text or of Parquet
        OUTPUT          a new folder, for a CSV file of patterns and counts
        --column NAME   the Parquet column to search, if there are several
        --options LIST  such as ignore_case,whole_words,leftmost_longest
      """;

  private CountPatterns() {}

  /** Runs the job. A wrong argument or file ends it with one line and status 2. */
  public static void main(String[] args) throws Exception {
    if (List.of(args).contains("--help")) {
      System.out.print(USAGE);
      return;
    }
    try {
      Arguments arguments = Arguments.parse(List.of(args));
      try (SparkSession spark = SparkSession.builder().appName("CountPatterns").getOrCreate()) {
        run(spark, arguments);
      }
    } catch (IllegalArgumentException | IOException | AnalysisException e) {
      System.err.println("CountPatterns: " + String.valueOf(e.getMessage()).split("\n", 2)[0]);
      System.exit(2);
    }
  }

  static void run(SparkSession spark, Arguments arguments) throws IOException, AnalysisException {
    Bodkin.register(spark);
    Column patterns = Bodkin.broadcastFile(spark, "patterns", arguments.patterns());
    Column matches = call_function("bodkin_find", col("text"), patterns, lit(arguments.options()));
    read(spark, arguments)
        .toDF("text")
        .select(inline(matches))
        .groupBy("pattern")
        .count()
        .repartition(1)
        .sortWithinPartitions(col("count").desc(), col("pattern"))
        .write()
        .option("header", true)
        .option("escape", "\"")
        .option("ignoreLeadingWhiteSpace", false)
        .option("ignoreTrailingWhiteSpace", false)
        .csv(arguments.output());
  }

  /** Returns the one column to search. The first file says what format the input has. */
  private static Dataset<Row> read(SparkSession spark, Arguments arguments) throws IOException {
    String input = arguments.input();
    Dataset<Row> lines = spark.read().text(input);
    String[] files = lines.inputFiles();
    String head = files.length == 0 ? "" : head(spark, new Path(URI.create(files[0])));
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
      throw new IOException(files[0] + " is UTF-16, and Spark reads text as UTF-8; convert it");
    }
    boolean parquet = head.equals("PAR1");
    Dataset<Row> table = parquet ? spark.read().parquet(input) : lines.select("value");
    if (!arguments.column().isEmpty()) {
      return table.select(arguments.column());
    }
    if (table.columns().length > 1) {
      throw new IllegalArgumentException(
          input + " has the columns " + List.of(table.columns()) + "; choose one with --column");
    }
    return table;
  }

  private static String head(SparkSession spark, Path file) throws IOException {
    try (InputStream in = file.getFileSystem(spark.sessionState().newHadoopConf()).open(file)) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
  }

  /** The command line. An option that was not given is empty. */
  record Arguments(String patterns, String input, String output, String column, String options) {
    static Arguments parse(List<String> words) {
      List<String> paths = new ArrayList<>();
      String column = "";
      String options = "";
      for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
        String word = rest.next();
        if (word.equals("--column")) {
          column = valueOf(word, rest);
        } else if (word.equals("--options")) {
          options += "," + valueOf(word, rest);
        } else if (word.startsWith("-")) {
          throw new IllegalArgumentException("unknown option " + word + "; try --help");
        } else {
          paths.add(word);
        }
      }
      if (paths.size() != 3) {
        throw new IllegalArgumentException("expected PATTERNS INPUT OUTPUT; try --help");
      }
      return new Arguments(paths.get(0), paths.get(1), paths.get(2), column, options);
    }

    private static String valueOf(String option, Iterator<String> rest) {
      if (!rest.hasNext()) {
        throw new IllegalArgumentException(option + " needs a value");
      }
      return rest.next();
    }
  }
}
