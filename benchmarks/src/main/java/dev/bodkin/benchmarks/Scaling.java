package dev.bodkin.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.bodkin.ByteFeed;
import dev.bodkin.ByteSearcher;
import java.lang.management.ManagementFactory;
import java.util.List;

/** What ten times the text costs in time and memory. The text is pushed in as a stream. */
final class Scaling {
  private static final int RUNS = 3;

  private record Cost(long matches, double seconds, double allocatedKibibytes) {}

  private Scaling() {}

  static void print() {
    Table.printHeader(
        List.of(
            "Patterns",
            "40 MB, s",
            "400 MB, s",
            "Ratio",
            "40 MB, KiB allocated",
            "400 MB, KiB allocated"));
    for (int count : new int[] {1, 1000, 100_000}) {
      ByteSearcher searcher =
          ByteSearcher.builder().addAll(Patterns.typical(Corpus.ENGLISH, count)).build();
      searcher.warmUp();
      Cost large = best(searcher, 10);
      Cost small = best(searcher, 1);
      if (large.matches() != 10 * small.matches()) {
        throw new AssertionError(
            "ten times the text has " + large.matches() + " matches, once has " + small.matches());
      }
      Table.printRow(
          Integer.toString(count),
          List.of(
              small.seconds(),
              large.seconds(),
              large.seconds() / small.seconds(),
              small.allocatedKibibytes(),
              large.allocatedKibibytes()));
    }
  }

  private static Cost best(ByteSearcher searcher, int copies) {
    Cost best = measure(searcher, copies);
    for (int run = 1; run < RUNS; run++) {
      Cost cost = measure(searcher, copies);
      best = cost.seconds() < best.seconds() ? cost : best;
    }
    return best;
  }

  private static Cost measure(ByteSearcher searcher, int copies) {
    byte[] text = Corpus.ENGLISH.text().bytes();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] matches = {0};
    long allocated = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    ByteFeed feed = searcher.feed((pattern, from, to) -> matches[0]++);
    for (int copy = 0; copy < copies; copy++) {
      feed.push(text);
    }
    feed.finish();
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Cost(
        matches[0], seconds, (threads.getCurrentThreadAllocatedBytes() - allocated) / 1024.0);
  }
}
