package dev.bodkin.benchmarks;

import dev.bodkin.Algorithm;
import dev.bodkin.ByteSearcher;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Times normal searches beside the same library with its step reports cut out. Each is loaded twice
 * by class loaders of its own, since two compilations of the same code differ too.
 */
public final class TraceCost {
  private static final int CHARS = 2_000_000;
  private static final int WARM_UP_ROUNDS = 5;
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private TraceCost() {}

  /** One search through the public API, in whichever library its class loader has. */
  public static final class Search implements LongSupplier {
    private final ByteSearcher searcher;
    private final byte[] text;

    /** Builds the searcher. */
    public Search(String algorithm, List<String> patterns, byte[] text) {
      this.text = text;
      searcher =
          ByteSearcher.builder().addAll(patterns).algorithm(Algorithm.valueOf(algorithm)).build();
    }

    @Override
    public long getAsLong() {
      return searcher.count(text);
    }
  }

  /** Takes the folder of the baseline's classes, and the number of timed rounds. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    URL baseline = Path.of(arguments[0]).toUri().toURL();
    URL core = ByteSearcher.class.getProtectionDomain().getCodeSource().getLocation();
    URL own = TraceCost.class.getProtectionDomain().getCodeSource().getLocation();
    List<ClassLoader> loaders = new ArrayList<>();
    for (int copy = 0; copy < 4; copy++) {
      URL[] path = copy < 2 ? new URL[] {core, own} : new URL[] {baseline, core, own};
      loaders.add(new URLClassLoader(path, ClassLoader.getPlatformClassLoader()));
    }
    System.out.println("JDK " + Runtime.version() + "; MB/s of CPU time, best pass of each copy");
    Table.printHeader(
        List.of("Work", "Library", "Library again", "No reports", "No reports again", "Ratio"));
    int rounds = Integer.parseInt(arguments[1]);
    for (Corpus corpus : List.of(Corpus.ENGLISH, Corpus.DNA)) {
      byte[] text = corpus.text().prefix(CHARS).bytes();
      List<String> patterns = Patterns.typical(corpus, 4);
      for (Algorithm algorithm : Algorithm.values()) {
        if (algorithm != Algorithm.AUTO) {
          List<Double> cells = measure(loaders, algorithm, patterns, text, rounds);
          cells.add(Math.max(cells.get(0), cells.get(1)) / Math.max(cells.get(2), cells.get(3)));
          Table.printRow(corpus + ", 4 patterns, " + algorithm, cells);
        }
      }
    }
  }

  private static List<Double> measure(
      List<ClassLoader> loaders,
      Algorithm algorithm,
      List<String> patterns,
      byte[] text,
      int rounds)
      throws ReflectiveOperationException {
    long expected = new Search("AUTO", patterns, text).getAsLong();
    List<LongSupplier> searches = new ArrayList<>();
    for (ClassLoader loader : loaders) {
      searches.add(
          (LongSupplier)
              loader
                  .loadClass(Search.class.getName())
                  .getConstructor(String.class, List.class, byte[].class)
                  .newInstance(algorithm.name(), patterns, text));
    }
    double[] best = new double[searches.size()];
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      for (int i = 0; i < best.length; i++) {
        long start = CLOCK.getCurrentThreadCpuTime();
        long count = searches.get(i).getAsLong();
        double speed = text.length * 1e3 / (double) (CLOCK.getCurrentThreadCpuTime() - start);
        if (count != expected) {
          throw new AssertionError(algorithm + " counts " + count + ", not " + expected);
        }
        best[i] = round < 0 ? 0 : Math.max(best[i], speed);
      }
    }
    return new ArrayList<>(Arrays.stream(best).boxed().toList());
  }
}
