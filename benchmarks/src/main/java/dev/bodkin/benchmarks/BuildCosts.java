package dev.bodkin.benchmarks;

import dev.bodkin.TextSearcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The time and memory of building, in a JVM of its own with a heap of 1 GiB. */
public final class BuildCosts {
  private static final int RUNS = 5;

  /** Keeps what was built alive while it is measured. */
  private static final List<Object> HELD = new ArrayList<>();

  private BuildCosts() {}

  static void print() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String data = "-Dbodkin.data=" + System.getProperty("bodkin.data");
    String classPath = System.getProperty("java.class.path");
    try {
      ProcessBuilder child =
          new ProcessBuilder(
              java,
              "-Xmx1g",
              "-XX:+UseSerialGC",
              "-XX:MarkSweepDeadRatio=0",
              data,
              "-cp",
              classPath,
              BuildCosts.class.getName());
      if (child.inheritIO().start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException("the builds failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints the table. */
  public static void main(String[] arguments) {
    Table.printHeader(
        List.of(
            "Patterns",
            "Build, ms",
            "Bytes a pattern byte",
            "With the automaton, ms",
            "Bytes a pattern byte"));
    List<String> words = Patterns.typical(Corpus.ENGLISH, 100_000);
    printRow("100,000 English words", words);
    Supplier<Object> hankcs = () -> Peers.hankcsTrie(words);
    Table.printRow(
        "The same, hankcs",
        List.of(Double.NaN, Double.NaN, milliseconds(hankcs), retained(hankcs, words)));
    printRow("100,000 of 10 ASCII letters", Patterns.random(100_000, 10, 'a', 'z'));
    printRow("1,000,000 of 10 ASCII letters", Patterns.random(1_000_000, 10, 'a', 'z'));
    printRow("100,000 of 5 CJK characters", Patterns.random(100_000, 5, '\u4e00', '\u9fff'));
    printRow("1,000,000 of 5 CJK characters", Patterns.random(1_000_000, 5, '\u4e00', '\u9fff'));
  }

  private static void printRow(String label, List<String> patterns) {
    Supplier<TextSearcher> plain = () -> TextSearcher.builder().addAll(patterns).build();
    Supplier<TextSearcher> whole =
        () -> {
          TextSearcher searcher = plain.get();
          searcher.warmUp();
          return searcher;
        };
    Table.printRow(
        label,
        List.of(
            milliseconds(plain),
            retained(plain, patterns),
            milliseconds(whole),
            retained(whole, patterns)));
  }

  private static double milliseconds(Supplier<?> build) {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      HELD.add(build.get());
      best = Math.min(best, System.nanoTime() - start);
      HELD.clear();
    }
    return best / 1e6;
  }

  /** Returns the heap that the result holds on to, for each byte of the patterns in UTF-8. */
  private static double retained(Supplier<?> build, List<String> patterns) {
    HELD.add(build.get());
    long with = usedHeap();
    HELD.clear();
    long held = with - usedHeap();
    return (double) held
        / patterns.stream().mapToLong(p -> p.getBytes(StandardCharsets.UTF_8).length).sum();
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
