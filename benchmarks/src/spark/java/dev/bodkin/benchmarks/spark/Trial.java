package dev.bodkin.benchmarks.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One query that counts the lines which pass a filter, and its timings. Planning is not timed. */
final class Trial {
  static final String HEADER =
      """
      | Query | Input | Lines | Matching | Seconds | Task CPU s | ns a line | Text MB/s | Time against Bodkin |
      |---|---|--:|--:|--:|--:|--:|--:|--:|""";

  private final String name;
  private final Input input;
  private final Column filter;
  private final List<Timing> timings = new ArrayList<>();
  private long matching = -1;
  private double fixedSeconds;

  /** Lines in files, with the size that they have as plain text. */
  record Input(String name, Dataset<Row> lines, long count, long bytes) {}

  private record Timing(double seconds, double cpuSeconds) {}

  Trial(String name, Input input, Column filter) {
    this.name = name;
    this.input = input;
    this.filter = filter;
  }

  /** Runs the trials in turn, so that drift touches all alike. The first round only warms up. */
  static void race(int rounds, Trial... trials) throws TimeoutException {
    for (int round = 0; round <= rounds; round++) {
      for (Trial trial : trials) {
        Timing timing = trial.run();
        if (round > 0) {
          trial.timings.add(timing);
        }
      }
    }
  }

  /** Leaves another trial's time out of this one's rates. */
  void discount(Trial fixedCost) {
    fixedSeconds = fixedCost.median(Timing::seconds);
  }

  void requireSameCountAs(Trial other) {
    if (matching != other.matching) {
      throw new IllegalStateException(
          "%s counts %d lines, but %s counts %d"
              .formatted(name, matching, other.name, other.matching));
    }
  }

  /** Prints the medians, and the time for a line as a multiple of another trial's. */
  void print(Trial bodkin) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,d | %,d | %.2f | %.2f | %,.0f | %.1f | %.2fx |%n",
        name,
        input.name(),
        input.count(),
        matching,
        median(Timing::seconds),
        median(Timing::cpuSeconds),
        nanosPerLine(),
        input.bytes() * 1e3 / (nanosPerLine() * input.count()),
        nanosPerLine() / bodkin.nanosPerLine());
  }

  private Timing run() throws TimeoutException {
    Dataset<Row> query = input.lines().filter(filter).groupBy().count();
    query.queryExecution().executedPlan();
    SparkContext context = query.sparkSession().sparkContext();
    LongAdder cpuNanos = new LongAdder();
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd task) {
            cpuNanos.add(task.taskMetrics().executorCpuTime());
          }
        };
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(listener);
    long start = System.nanoTime();
    matching = query.collectAsList().get(0).getLong(0);
    long nanos = System.nanoTime() - start;
    context.listenerBus().waitUntilEmpty();
    context.removeSparkListener(listener);
    return new Timing(nanos / 1e9, cpuNanos.sum() / 1e9);
  }

  private double nanosPerLine() {
    return (median(Timing::seconds) - fixedSeconds) * 1e9 / input.count();
  }

  private double median(ToDoubleFunction<Timing> figure) {
    return timings.stream().mapToDouble(figure).sorted().toArray()[timings.size() / 2];
  }
}
